/** From bytes to lines, cells, numbers and times. It works on bytes, without patterns or exceptions, because it is the inner loop of every ingest. Internal. */
@NullMarked
package org.aftershock.formats.text;

import org.jspecify.annotations.NullMarked;
