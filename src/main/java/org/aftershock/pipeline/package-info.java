/** The list of stages and the code that runs them. {@link Aftershock} and {@link Results} are the supported API. */
@NullMarked
package org.aftershock.pipeline;

import org.jspecify.annotations.NullMarked;
