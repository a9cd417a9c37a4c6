/** The process that serves the Python package: each call takes its keywords, calls one thing and replies. Internal. */
@NullMarked
package org.aftershock.python;

import org.jspecify.annotations.NullMarked;
