/** One aftershock sequence on its own: all laws, the posterior, and a test of the fit. Internal. */
@NullMarked
package org.aftershock.estimate.sequence;

import org.jspecify.annotations.NullMarked;
