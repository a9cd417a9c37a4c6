/** Aftershock sequences, stacked by the magnitude of their mainshocks. Internal. */
@NullMarked
package org.aftershock.stack;

import org.jspecify.annotations.NullMarked;
