/** Groups of mainshocks, and the contrasts between their decays. Internal. */
@NullMarked
package org.aftershock.estimate.groups;

import org.jspecify.annotations.NullMarked;
