/** The {@code power-law} estimator. Internal. */
@NullMarked
package org.aftershock.estimate.powerlaw;

import org.jspecify.annotations.NullMarked;
