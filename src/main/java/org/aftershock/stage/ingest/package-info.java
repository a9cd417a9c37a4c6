/** The stage that reads the catalog files into the {@code events} table. Internal. */
@NullMarked
package org.aftershock.stage.ingest;

import org.jspecify.annotations.NullMarked;
