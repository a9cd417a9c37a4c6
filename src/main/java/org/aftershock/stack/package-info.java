/** Aftershock sequences, stacked by the magnitude of their mainshocks. */
@NullMarked
package org.aftershock.stack;

import org.jspecify.annotations.NullMarked;
