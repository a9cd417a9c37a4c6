/** Turns links into mainshocks and their aftershocks, counting the rows before any is listed. Internal. */
@NullMarked
package org.aftershock.partition.stacking;

import org.jspecify.annotations.NullMarked;
