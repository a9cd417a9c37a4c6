/** Optimisers, regression, small matrices and sums that do not depend on order. It knows no seismology. Internal. */
@NullMarked
package org.aftershock.numeric;

import org.jspecify.annotations.NullMarked;
