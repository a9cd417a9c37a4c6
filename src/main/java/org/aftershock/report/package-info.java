/** Result rows to one self-contained page. Nothing is estimated here: every curve comes from a table. Internal. */
@NullMarked
package org.aftershock.report;

import org.jspecify.annotations.NullMarked;
