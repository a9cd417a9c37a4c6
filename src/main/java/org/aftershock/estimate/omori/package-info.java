/** The {@code omori} estimator. Internal. */
@NullMarked
package org.aftershock.estimate.omori;

import org.jspecify.annotations.NullMarked;
