/** The stage that draws {@code report.html}. Internal. */
@NullMarked
package org.aftershock.stage.report;

import org.jspecify.annotations.NullMarked;
