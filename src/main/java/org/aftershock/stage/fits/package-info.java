/** The stage that fits each sequence by itself. Internal. */
@NullMarked
package org.aftershock.stage.fits;

import org.jspecify.annotations.NullMarked;
