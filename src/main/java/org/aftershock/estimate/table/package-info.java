/** The rows of the tables that estimators write. */
@NullMarked
package org.aftershock.estimate.table;

import org.jspecify.annotations.NullMarked;
