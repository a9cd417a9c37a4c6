/** Aftershock forecasts, by Reasenberg and Jones's model and by simulating ETAS. */
@NullMarked
package org.aftershock.forecast;

import org.jspecify.annotations.NullMarked;
