/** Davidsen and Baiesi's test of whether triggering rates depend on the magnitude difference alone. Internal. */
@NullMarked
package org.aftershock.estimate.selfsimilar;

import org.jspecify.annotations.NullMarked;
