/** Fitting by likelihood and by least squares, with errors. Internal. */
@NullMarked
package org.aftershock.estimate.fit;

import org.jspecify.annotations.NullMarked;
