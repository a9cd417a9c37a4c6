/** The parameters of the ETAS model, and its kernels as tables over bins of magnitude, lag and distance. Internal. */
@NullMarked
package org.aftershock.etas.kernel;

import org.jspecify.annotations.NullMarked;
