/** Exact searches among events in space, time and magnitude, on primitive arrays. Internal. */
@NullMarked
package org.aftershock.index;

import org.jspecify.annotations.NullMarked;
