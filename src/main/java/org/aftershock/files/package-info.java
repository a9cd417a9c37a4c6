/** Files and folders, whether local or on a cluster's file system. Internal. */
@NullMarked
package org.aftershock.files;

import org.jspecify.annotations.NullMarked;
