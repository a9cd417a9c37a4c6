/** The formats of programs that locate earthquakes. */
@NullMarked
package org.aftershock.formats.location;

import org.jspecify.annotations.NullMarked;
