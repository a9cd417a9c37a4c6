/** Laws of aftershock rate against time, each with its integral. Internal. */
@NullMarked
package org.aftershock.estimate.law;

import org.jspecify.annotations.NullMarked;
