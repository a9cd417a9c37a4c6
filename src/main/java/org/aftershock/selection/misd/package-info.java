/** Model-independent stochastic declustering: pair counts, kernels, and the smoothed background. Internal. */
@NullMarked
package org.aftershock.selection.misd;

import org.jspecify.annotations.NullMarked;
