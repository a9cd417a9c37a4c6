/** The rules that say which event triggered which. Each is a record of its own settings. Internal. */
@NullMarked
package org.aftershock.selection;

import org.jspecify.annotations.NullMarked;
