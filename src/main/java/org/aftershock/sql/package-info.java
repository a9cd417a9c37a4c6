/** Spark SQL as a way in and out: the data source, tables as inputs, queries, and functions. */
@NullMarked
package org.aftershock.sql;

import org.jspecify.annotations.NullMarked;
