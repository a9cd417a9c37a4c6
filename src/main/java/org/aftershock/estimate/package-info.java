/** The estimators of aftershock decay, and the analysis that runs them on each magnitude bin and across the bins. Internal. */
@NullMarked
package org.aftershock.estimate;

import org.jspecify.annotations.NullMarked;
