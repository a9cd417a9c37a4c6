/** The rows of the tables that the stages write themselves, and the code that writes and reads the large ones. Internal. */
@NullMarked
package org.aftershock.pipeline.tables;

import org.jspecify.annotations.NullMarked;
