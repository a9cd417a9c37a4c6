/** The stage that fits the ETAS model to the whole catalog. Internal. */
@NullMarked
package org.aftershock.stage.etas;

import org.jspecify.annotations.NullMarked;
