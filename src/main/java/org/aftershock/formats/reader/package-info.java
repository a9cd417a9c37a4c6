/** What a catalog format implements, and the rules for event types and depths that all formats share. Internal. */
@NullMarked
package org.aftershock.formats.reader;

import org.jspecify.annotations.NullMarked;
