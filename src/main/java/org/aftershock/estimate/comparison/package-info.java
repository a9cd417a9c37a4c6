/** Lolli and Gasperini's comparison of decay laws by information criteria, with its sweeps of start time and magnitude. Internal. */
@NullMarked
package org.aftershock.estimate.comparison;

import org.jspecify.annotations.NullMarked;
