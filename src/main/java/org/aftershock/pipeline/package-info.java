/** The five stages of a run. {@link Aftershock} and {@link Results} are the supported API; the rest is internal. */
@NullMarked
package org.aftershock.pipeline;

import org.jspecify.annotations.NullMarked;
