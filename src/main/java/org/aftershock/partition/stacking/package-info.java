/** Turns links into mainshocks and their aftershocks, counting the rows before any is listed. */
@NullMarked
package org.aftershock.partition.stacking;

import org.jspecify.annotations.NullMarked;
