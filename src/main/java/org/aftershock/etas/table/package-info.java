/** The rows of the tables that the ETAS fit writes. Internal. */
@NullMarked
package org.aftershock.etas.table;

import org.jspecify.annotations.NullMarked;
