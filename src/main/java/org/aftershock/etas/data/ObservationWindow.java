package org.aftershock.etas.data;

import java.io.Serializable;
import org.aftershock.law.DetectionGap;

/**
 * The time over which a likelihood is taken: from a start to an end, both included, less the gaps after large events.
 * The events within it are the targets.
 */
public record ObservationWindow(long start, long end, DetectionGap gap) implements Serializable {}
