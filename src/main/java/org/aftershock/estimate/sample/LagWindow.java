package org.aftershock.estimate.sample;

import org.jspecify.annotations.Nullable;

/** The range of lags that a fit reads, with a note if it is not the one asked for. */
public record LagWindow(
        double startDays, double endDays, @Nullable String note) {}
