/** The clusters that links form, their statistics, and tests of what declustering leaves. */
@NullMarked
package org.aftershock.selection.clusters;

import org.jspecify.annotations.NullMarked;
