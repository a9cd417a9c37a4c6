/** The output folder: its Parquet tables, its manifest, and how a run publishes them whole. Internal. */
@NullMarked
package org.aftershock.store;

import org.jspecify.annotations.NullMarked;
