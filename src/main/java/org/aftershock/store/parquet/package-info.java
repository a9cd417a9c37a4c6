/** Reading and writing Parquet files, without Spark SQL. Internal. */
@NullMarked
package org.aftershock.store.parquet;

import org.jspecify.annotations.NullMarked;
