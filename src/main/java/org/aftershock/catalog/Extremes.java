package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * The least and greatest coordinates and magnitudes of some events. They merge in any order.
 *
 * @param eastings the longitudes counted from 0 to 360, in which the dateline is no edge
 */
public record Extremes(Span latitudes, Span longitudes, Span eastings, Span magnitudes) implements Serializable {
    private static final double TOLERANCE_DEGREES = 1e-6;

    /** With no values it runs from +∞ to −∞. */
    public record Span(double min, double max) implements Serializable {
        static Span of(DoubleStream values) {
            DoubleSummaryStatistics all = values.summaryStatistics();
            return new Span(all.getMin(), all.getMax());
        }

        Span merge(Span other) {
            return new Span(Math.min(min, other.min), Math.max(max, other.max));
        }

        public double width() {
            return max - min;
        }
    }

    public static Extremes of(Events events) {
        return new Extremes(
                Span.of(Arrays.stream(events.latitudes())),
                Span.of(Arrays.stream(events.longitudes())),
                Span.of(Arrays.stream(events.longitudes()).map(east -> (east + 360) % 360)),
                Span.of(Arrays.stream(events.magnitudes())));
    }

    public Extremes merge(Extremes other) {
        return new Extremes(
                latitudes.merge(other.latitudes),
                longitudes.merge(other.longitudes),
                eastings.merge(other.eastings),
                magnitudes.merge(other.magnitudes));
    }

    /** The box that holds every epicentre, across the dateline if that is narrower. */
    public Region box() {
        Span across = eastings.width() < longitudes.width() - TOLERANCE_DEGREES ? eastings : longitudes;
        return new Region(across.min, across.max, latitudes.min, latitudes.max);
    }
}
