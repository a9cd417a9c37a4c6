/** The stage in which {@code update} says how a run differs from the one before. Internal. */
@NullMarked
package org.aftershock.stage.compare;

import org.jspecify.annotations.NullMarked;
