/** Zaliapin and Ben-Zion's declustering by thinning. */
@NullMarked
package org.aftershock.selection.thinning;

import org.jspecify.annotations.NullMarked;
