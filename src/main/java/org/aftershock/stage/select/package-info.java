/** The stage that finds which event triggered which. Internal. */
@NullMarked
package org.aftershock.stage.select;

import org.jspecify.annotations.NullMarked;
