/** Hainzl and Marsan's model: rate-and-state friction under a fractal stress drop. Stress is in units of Aσ and time in units of ta, unless a name says otherwise. Internal. */
@NullMarked
package org.aftershock.model.ratestate;

import org.jspecify.annotations.NullMarked;
