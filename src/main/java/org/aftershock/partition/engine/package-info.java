/** The few operations that the selections need of Spark, and a twin that runs them inside one task. Internal. */
@NullMarked
package org.aftershock.partition.engine;

import org.jspecify.annotations.NullMarked;
