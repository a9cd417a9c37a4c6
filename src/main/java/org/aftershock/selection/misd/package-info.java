/** Model-independent stochastic declustering: pair counts, kernels, and the smoothed background. */
@NullMarked
package org.aftershock.selection.misd;

import org.jspecify.annotations.NullMarked;
