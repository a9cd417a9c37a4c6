/** One aftershock sequence on its own: all laws, the posterior, and a test of the fit. */
@NullMarked
package org.aftershock.estimate.sequence;

import org.jspecify.annotations.NullMarked;
