/** Files that hold other files or sheets: zip archives and workbooks. */
@NullMarked
package org.aftershock.formats.container;

import org.jspecify.annotations.NullMarked;
