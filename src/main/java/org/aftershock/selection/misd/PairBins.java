package org.aftershock.selection.misd;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;

/**
 * The bins of a pair of events: the earlier one's magnitude, the lag and the distance. Lags and distances include their
 * upper edge. The first magnitude bin also takes smaller events, and the last has no upper edge.
 */
public record PairBins(double[] magnitudeEdges, long[] lagEdgesMicros, double[] ringEdgesKm) implements Serializable {
    public static PairBins of(Misd rule, double smallest, double largest) {
        double[] magnitudes = rule.magnitudeEdges().isEmpty()
                ? IntStream.rangeClosed((int) Math.floor(2 * smallest), (int) Math.floor(2 * largest))
                        .mapToDouble(k -> k / 2.0)
                        .toArray()
                : rule.magnitudeEdges().stream().mapToDouble(edge -> edge).toArray();
        return new PairBins(
                magnitudes,
                rule.timeEdgesDays().stream().mapToLong(Time::micros).toArray(),
                rule.ringEdgesKm().stream().mapToDouble(edge -> edge).toArray());
    }

    public int size() {
        return magnitudeEdges.length * lags() * rings();
    }

    int lags() {
        return lagEdgesMicros.length;
    }

    int rings() {
        return ringEdgesKm.length;
    }

    int index(int magnitude, int lag, int ring) {
        return (magnitude * lags() + lag) * rings() + ring;
    }

    int magnitudeBin(double magnitude) {
        int bin = magnitudeEdges.length - 1;
        while (bin > 0 && !Magnitudes.reaches(magnitude, magnitudeEdges[bin])) {
            bin--;
        }
        return bin;
    }

    long lagStart(int lag) {
        return lag == 0 ? 0 : lagEdgesMicros[lag - 1];
    }

    double ringStart(int ring) {
        return ring == 0 ? 0 : ringEdgesKm[ring - 1];
    }

    /** A cap's area is π times the square of its chord. */
    double ringAreaKm2(int ring) {
        return Math.PI * (Sphere.chordSquared(ringEdgesKm[ring]) - Sphere.chordSquared(ringStart(ring)));
    }

    /** Whole seconds for which the events are observed in each (magnitude, lag) bin; sums of these are exact. */
    public long[] exposureSeconds(Events events, long end) {
        long[] seconds = new long[magnitudeEdges.length * lags()];
        for (int i = 0; i < events.size(); i++) {
            int first = magnitudeBin(events.magnitudes()[i]) * lags();
            for (int lag = 0; lag < lags(); lag++) {
                seconds[first + lag] +=
                        (Math.max(0, Math.min(lagEdgesMicros[lag], end - events.times()[i]) - lagStart(lag)) + 999_999)
                                / 1_000_000;
            }
        }
        return seconds;
    }
}
