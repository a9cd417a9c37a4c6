/** From the rows of catalog files to checked events: formats, repeats, filters, and the account of every row. Internal. */
@NullMarked
package org.aftershock.ingest;

import org.jspecify.annotations.NullMarked;
