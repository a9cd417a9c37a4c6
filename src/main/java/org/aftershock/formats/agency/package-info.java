/** Formats with a layout of their own, as agencies publish them. Internal. */
@NullMarked
package org.aftershock.formats.agency;

import org.jspecify.annotations.NullMarked;
