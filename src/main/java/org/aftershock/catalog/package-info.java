/** Events, geometry, regions, completeness and the b-value. Times are microseconds since 1970 in UTC, angles are degrees, and depth is in km, positive downwards. Internal. */
@NullMarked
package org.aftershock.catalog;

import org.jspecify.annotations.NullMarked;
