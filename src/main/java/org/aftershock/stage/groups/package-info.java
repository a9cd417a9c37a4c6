/** The stage that measures and compares groups of mainshocks. Internal. */
@NullMarked
package org.aftershock.stage.groups;

import org.jspecify.annotations.NullMarked;
