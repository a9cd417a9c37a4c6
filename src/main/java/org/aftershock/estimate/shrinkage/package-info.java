/** The decay of every sequence of a stack, drawn towards that of its bin. Internal. */
@NullMarked
package org.aftershock.estimate.shrinkage;

import org.jspecify.annotations.NullMarked;
