package org.aftershock.etas;

import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.partition.stacking.Bins;
import org.jspecify.annotations.Nullable;

/**
 * All that an ETAS fit is given besides the events.
 *
 * @param magnitudeStep the step in which magnitudes are given; 0 if they are continuous
 * @param observedUntil the last moment of observation
 * @param region where the catalog was cut, if it was
 * @param bins the bins of the model with one p for each
 */
public record EtasProblem(
        EtasSettings settings,
        Completeness completeness,
        double magnitudeStep,
        long observedUntil,
        Outages outages,
        @Nullable StudyRegion region,
        Bins bins,
        long seed) {}
