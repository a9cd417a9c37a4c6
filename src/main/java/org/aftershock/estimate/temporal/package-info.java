/** The ETAS model in time alone, fitted to one sequence. */
@NullMarked
package org.aftershock.estimate.temporal;

import org.jspecify.annotations.NullMarked;
