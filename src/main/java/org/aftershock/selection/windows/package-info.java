/** The published rules that select aftershocks by windows in space and time. Internal. */
@NullMarked
package org.aftershock.selection.windows;

import org.jspecify.annotations.NullMarked;
