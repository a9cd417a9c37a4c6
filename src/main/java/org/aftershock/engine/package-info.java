/** The few operations on partitions that the science needs, on Spark and in one thread. Internal. */
@NullMarked
package org.aftershock.engine;

import org.jspecify.annotations.NullMarked;
