package org.aftershock.etas.data;

import java.io.Serializable;
import org.aftershock.etas.kernel.Gap;

/**
 * The time over which a likelihood is taken: from a start to an end, both included, less the gaps after large events.
 * The events within it are the targets.
 */
public record ObservationWindow(long start, long end, Gap gap) implements Serializable {}
