/** The command line: each command parses its arguments, calls one thing and prints. */
@NullMarked
package org.aftershock.cli;

import org.jspecify.annotations.NullMarked;
