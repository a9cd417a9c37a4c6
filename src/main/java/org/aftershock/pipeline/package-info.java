/** The five stages of a run, and the entry point for programs. */
@NullMarked
package org.aftershock.pipeline;

import org.jspecify.annotations.NullMarked;
