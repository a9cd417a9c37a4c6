/** What a stage of a run declares and is given. Each stage has a package below this one. Internal. */
@NullMarked
package org.aftershock.stage;

import org.jspecify.annotations.NullMarked;
