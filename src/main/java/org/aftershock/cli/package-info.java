/** The command line: each command parses its arguments, calls one thing and prints. Internal. */
@NullMarked
package org.aftershock.cli;

import org.jspecify.annotations.NullMarked;
