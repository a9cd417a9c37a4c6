/** Tables of events: finding the separator, the header and the meaning of each column, then reading the rows. Internal. */
@NullMarked
package org.aftershock.formats.table;

import org.jspecify.annotations.NullMarked;
