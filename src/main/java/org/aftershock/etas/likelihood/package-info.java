/** The ETAS likelihood of one tile: a short summary of each event's possible parents, and the background. Internal. */
@NullMarked
package org.aftershock.etas.likelihood;

import org.jspecify.annotations.NullMarked;
