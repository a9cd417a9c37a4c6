/** Job files and flags, read into typed settings and checked before any work starts. Internal. */
@NullMarked
package org.aftershock.job;

import org.jspecify.annotations.NullMarked;
