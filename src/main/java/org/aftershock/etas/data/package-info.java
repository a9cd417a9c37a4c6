/** A catalog made ready for the ETAS fit: its tiles, its gaps after large events, and the time observed. Internal. */
@NullMarked
package org.aftershock.etas.data;

import org.jspecify.annotations.NullMarked;
