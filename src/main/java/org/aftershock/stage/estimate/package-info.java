/** The stage that measures the decay of each stack, and tests the trend across them. Internal. */
@NullMarked
package org.aftershock.stage.estimate;

import org.jspecify.annotations.NullMarked;
