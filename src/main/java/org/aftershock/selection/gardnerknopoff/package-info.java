/** The {@code gardner-knopoff} selection, which visits events by falling magnitude. Internal. */
@NullMarked
package org.aftershock.selection.gardnerknopoff;

import org.jspecify.annotations.NullMarked;
