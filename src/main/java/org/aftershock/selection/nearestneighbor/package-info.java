/** The {@code nearest-neighbor} selection. Internal. */
@NullMarked
package org.aftershock.selection.nearestneighbor;

import org.jspecify.annotations.NullMarked;
