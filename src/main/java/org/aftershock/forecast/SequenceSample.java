package org.aftershock.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.GutenbergRichter;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * What the ETAS model of a sequence is fitted to. Times are days since the mainshock. After each of the largest events the
 * completeness rises by the network's gap, in steps of 0.1. Events under it are no targets.
 *
 * @param least the magnitude from which events count, raised until the targets are few enough
 * @param days the events that trigger: the foreshocks, and then those that reach the completeness of their time
 * @param large the places among them of the mainshock, and then of the next largest events
 * @param targets the places of those whose times are fitted
 * @param startDays when the first mainshock came
 */
record SequenceSample(
        double least,
        DetectionGap gap,
        double[] days,
        double[] magnitudes,
        int[] large,
        int[] targets,
        double startDays,
        double endDays) {
    private static final int LARGE_EVENTS = 5;
    private static final double STEP = 0.1;

    static SequenceSample of(Events events, FollowedSequence sequence, long end, Detection detection, int mostTargets) {
        long origin = events.times()[sequence.mainshock()];
        long start = events.times()[sequence.first()];
        double mainshock = events.magnitudes()[sequence.mainshock()];
        Events zone = sequence.zone().between(events, start - Time.micros(Vicinity.FORESHOCK_DAYS), end);
        double[] days = Arrays.stream(zone.times())
                .mapToDouble(time -> Time.days(time - origin))
                .toArray();
        double[] sizes = zone.magnitudes();
        int own = Rows.where(days.length, i -> zone.compare(i, events, sequence.mainshock()) == 0)[0];
        int[] bySize = zone.largestFirst();
        for (double raised = detection.least(mainshock); ; raised = Math.floor(raised / STEP + 1 + 1e-6) * STEP) {
            double least = Magnitudes.rounded(raised);
            int[] large = IntStream.concat(
                            IntStream.of(own),
                            Arrays.stream(bySize)
                                    .filter(i -> i != own
                                            && zone.times()[i] >= start
                                            && Magnitudes.reaches(sizes[i], least)))
                    .limit(LARGE_EVENTS)
                    .toArray();
            SequenceSample all = new SequenceSample(
                    least,
                    detection.gap(),
                    days,
                    sizes,
                    large,
                    new int[0],
                    Time.days(start - origin),
                    Time.days(end - origin));
            IntPredicate recorded =
                    i -> Magnitudes.reaches(sizes[i], least) && Magnitudes.reaches(sizes[i], all.completeness(days[i]));
            IntPredicate target = i -> zone.times()[i] > start && recorded.test(i);
            if (Arrays.stream(bySize)
                    .filter(target)
                    .skip(mostTargets)
                    .findFirst()
                    .isEmpty()) {
                int[] kept = Rows.where(
                        days.length, recorded.or(i -> Arrays.stream(large).anyMatch(row -> row == i)));
                return new SequenceSample(
                        least,
                        all.gap,
                        Rows.pick(days, kept),
                        Rows.pick(sizes, kept),
                        Arrays.stream(large)
                                .map(row -> Arrays.binarySearch(kept, row))
                                .toArray(),
                        Rows.where(kept.length, k -> target.test(kept[k])),
                        all.startDays,
                        all.endDays);
            }
        }
    }

    double mainshock() {
        return magnitudes[large[0]];
    }

    /** An event's productivity over that of one of the least magnitude, with α = 1. */
    double weight(int event) {
        return 1 / GutenbergRichter.shareAbove(1, magnitudes[event] - least);
    }

    double completeness(double atDays) {
        double threshold = least;
        for (int event : large) {
            if (days[event] < atDays) {
                threshold = Math.max(
                        threshold, Math.min(magnitudes[event], gap.threshold(magnitudes[event], atDays - days[event])));
            }
        }
        return least + STEP * Math.ceil((threshold - least) / STEP - 1e-9);
    }

    /** The days from the start to a time, each counted by the share of its events that reach the completeness. */
    DoubleUnaryOperator recordedDays() {
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(startDays, endDays),
                        Arrays.stream(large)
                                .boxed()
                                .flatMapToDouble(event -> DoubleStream.concat(
                                        DoubleStream.of(days[event]),
                                        DoubleStream.iterate(least, m -> m < magnitudes[event], m -> m + STEP)
                                                .map(m -> days[event] + gap.hiddenDays(magnitudes[event], m)))))
                .filter(edge -> edge <= endDays)
                .sorted()
                .distinct()
                .toArray();
        if (edges.length < 2) {
            return time -> 0;
        }
        double[] sums = new double[edges.length];
        for (int k = 1; k < edges.length; k++) {
            sums[k] = sums[k - 1]
                    + (edges[k] - edges[k - 1])
                            * GutenbergRichter.shareAbove(1, completeness((edges[k - 1] + edges[k]) / 2) - least);
        }
        UnivariateFunction between = new LinearInterpolator().interpolate(edges, sums);
        return time -> between.value(Math.max(startDays, Math.min(endDays, time)));
    }
}
