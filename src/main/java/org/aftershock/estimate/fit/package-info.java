/** Fitting by likelihood and by least squares, with errors. */
@NullMarked
package org.aftershock.estimate.fit;

import org.jspecify.annotations.NullMarked;
