/** Parquet files, read by column without Spark. Internal. */
@NullMarked
package org.aftershock.formats.parquet;

import org.jspecify.annotations.NullMarked;
