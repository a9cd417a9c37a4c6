/** Parquet files, read by column without Spark. */
@NullMarked
package org.aftershock.formats.parquet;

import org.jspecify.annotations.NullMarked;
