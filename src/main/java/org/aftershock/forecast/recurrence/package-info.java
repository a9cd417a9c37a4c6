/** Long-term rates: the Gutenberg-Richter law over unequal periods, and its smoothed map. Internal. */
@NullMarked
package org.aftershock.forecast.recurrence;

import org.jspecify.annotations.NullMarked;
