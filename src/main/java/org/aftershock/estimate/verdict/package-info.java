/** Whether a trend of p with magnitude stands up: the null test's outcome, and the verdict in plain sentences. Internal. */
@NullMarked
package org.aftershock.estimate.verdict;

import org.jspecify.annotations.NullMarked;
