/** Reasenberg's declustering. */
@NullMarked
package org.aftershock.selection.reasenberg;

import org.jspecify.annotations.NullMarked;
