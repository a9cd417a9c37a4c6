/** The three ways in which a catalog is laid over tasks: by id, by slices of time and by cells of space. Internal. */
@NullMarked
package org.aftershock.partition.layout;

import org.jspecify.annotations.NullMarked;
