/** The stage that issues an ETAS forecast, and the priors that a run gives. */
@NullMarked
package org.aftershock.stage.forecast;

import org.jspecify.annotations.NullMarked;
