/** The scaling function analysis of Ouillon, Ribeiro and Sornette: p from a wavelet-like transform that removes the background. Internal. */
@NullMarked
package org.aftershock.estimate.scales;

import org.jspecify.annotations.NullMarked;
