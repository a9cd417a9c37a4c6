/** Downloads events from FDSN event services into a folder of time windows, each stored whole or not at all. Internal. */
@NullMarked
package org.aftershock.fdsn;

import org.jspecify.annotations.NullMarked;
