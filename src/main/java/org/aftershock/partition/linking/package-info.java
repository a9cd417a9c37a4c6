/** Finds every event's parent, by each kind of rule. Internal. */
@NullMarked
package org.aftershock.partition.linking;

import org.jspecify.annotations.NullMarked;
