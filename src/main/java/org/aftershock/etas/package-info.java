/** The space-time ETAS model, fitted by maximum likelihood in near linear time. {@link EtasFit} is the way in. Internal. */
@NullMarked
package org.aftershock.etas;

import org.jspecify.annotations.NullMarked;
