/** Reads catalogs: from files to checked rows, then to events without repeats, with an account of every row. Internal. */
@NullMarked
package org.aftershock.formats;

import org.jspecify.annotations.NullMarked;
