/** Scheduled reanalysis: fetch what is new, and run again if anything has changed. Internal. */
@NullMarked
package org.aftershock.pipeline.update;

import org.jspecify.annotations.NullMarked;
