/** The empirical laws of seismicity, as pure mathematics that the fits, the simulators and the forecasts share. Internal. */
@NullMarked
package org.aftershock.law;

import org.jspecify.annotations.NullMarked;
