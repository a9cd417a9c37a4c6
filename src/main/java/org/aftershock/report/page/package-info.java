/** A page of figures, text and tables, described in Java and drawn in the browser. It knows no seismology. Internal. */
@NullMarked
package org.aftershock.report.page;

import org.jspecify.annotations.NullMarked;
