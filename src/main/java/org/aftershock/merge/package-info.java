/** One catalog from the records of several sources: which are one earthquake, and their magnitudes on one scale. Internal. */
@NullMarked
package org.aftershock.merge;

import org.jspecify.annotations.NullMarked;
