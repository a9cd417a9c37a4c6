/** Runs a job's estimators on each magnitude bin, and then across the bins. Internal. */
@NullMarked
package org.aftershock.estimate.analysis;

import org.jspecify.annotations.NullMarked;
