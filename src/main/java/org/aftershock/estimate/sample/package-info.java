/** A stack reduced to what fits read: histograms of lags with their exposure, and resamples of whole sequences. Internal. */
@NullMarked
package org.aftershock.estimate.sample;

import org.jspecify.annotations.NullMarked;
