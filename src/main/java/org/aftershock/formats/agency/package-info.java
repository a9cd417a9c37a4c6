/** Formats with a layout of their own, as agencies publish them. */
@NullMarked
package org.aftershock.formats.agency;

import org.jspecify.annotations.NullMarked;
