/** Catalogs that come as Parquet tables. Internal. */
@NullMarked
package org.aftershock.ingest.parquet;

import org.jspecify.annotations.NullMarked;
