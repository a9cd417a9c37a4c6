/** What an estimator of aftershock decay is, and what all of them share. Each has a package below this one. Internal. */
@NullMarked
package org.aftershock.estimate;

import org.jspecify.annotations.NullMarked;
