/** The supported way to analyse one catalog in memory, with no Spark. Start at {@link Catalog}. */
@NullMarked
package org.aftershock.api;

import org.jspecify.annotations.NullMarked;
