/** The rows of the tables that estimators write. Internal. */
@NullMarked
package org.aftershock.estimate.table;

import org.jspecify.annotations.NullMarked;
