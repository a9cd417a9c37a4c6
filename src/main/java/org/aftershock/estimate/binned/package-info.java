/** The {@code binned} estimator. Internal. */
@NullMarked
package org.aftershock.estimate.binned;

import org.jspecify.annotations.NullMarked;
