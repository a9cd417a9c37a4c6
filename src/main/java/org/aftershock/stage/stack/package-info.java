/** The stage that groups aftershocks by the magnitude of their mainshock. Internal. */
@NullMarked
package org.aftershock.stage.stack;

import org.jspecify.annotations.NullMarked;
