/** Spreads a selection over tasks, exactly: the same links and stacks come out for any number of partitions. Internal. */
@NullMarked
package org.aftershock.partition;

import org.jspecify.annotations.NullMarked;
