package org.aftershock.estimate.scales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;

/**
 * Finds the scales s over which the {@link Transform} C(s) is a power law, and any characteristic scale. Ouillon,
 * Ribeiro and Sornette do this by eye.
 */
final class Regimes {
    /** A coefficient counts if it is this many errors above zero. */
    private static final double CLEAR = 2;

    /** A range is straight if no coefficient lies more errors than this from its line. */
    private static final double STRAIGHT = 3;

    /** A range spans at least this factor of scale. */
    private static final double SHORTEST = 9.99;

    /** A fall of C as steep as this p is the far side of a swarm or burst, whose limit is p = nD + 2. */
    private static final double STEEPEST_P = 1.7;

    /** A rate that is still flat or rising is the roll-off, and no decay. */
    private static final double SHALLOWEST_P = 0.1;

    private final Transform transform;
    private final ResampledTransform resampled;
    private final int[] clear;

    Regimes(Transform transform, ResampledTransform resampled) {
        this.resampled = resampled;
        this.transform = transform;
        clear = Rows.where(transform.scalesDays.length, this::isClear);
    }

    private boolean isClear(int scale) {
        return transform.coefficient(scale) > CLEAR * transform.error(scale);
    }

    /** The widest straight run, then the widest in what is left, and so on; of these, the ones that are Omori decay and not the far side of a swarm. */
    List<ScalingRange> ranges(double startDays) {
        double smallest = startDays / transform.mother.onset();
        List<ScalingRange> found = new ArrayList<>();
        double[] scales = transform.scalesDays;
        for (int width = scales.length - 1; width > 1; width--) {
            // Of two runs as wide the later is taken, since it is farther from the incomplete early lags.
            for (int last = scales.length - 1; last >= width; last--) {
                int first = last - width;
                boolean open = scales[first] >= smallest
                        && scales[last] >= SHORTEST * scales[first]
                        && IntStream.rangeClosed(first, last)
                                .allMatch(k -> isClear(k) && found.stream().noneMatch(range -> range.holds(k)));
                if (open) {
                    Optional.of(ScalingRange.through(transform, first, last))
                            .filter(range -> resampled.misfit(range) <= STRAIGHT)
                            .ifPresent(found::add);
                }
            }
        }
        return decays(found.stream()).toList();
    }

    /** The decade of decay that comes nearest to being straight. */
    Optional<ScalingRange> bestDecade(double startDays) {
        double[] scales = transform.scalesDays;
        return decays(IntStream.range(0, scales.length)
                        .filter(first -> scales[first] >= startDays / transform.mother.onset())
                        .boxed()
                        .flatMap(first -> IntStream.range(first, scales.length)
                                .takeWhile(this::isClear)
                                .filter(last -> scales[last] >= SHORTEST * scales[first])
                                .limit(1)
                                .mapToObj(last -> ScalingRange.through(transform, first, last))))
                .min(Comparator.comparingDouble(resampled::misfit));
    }

    private Stream<ScalingRange> decays(Stream<ScalingRange> ranges) {
        double swarm = swarm().map(Feature::scaleDays)
                .filter(scale -> mixture().isEmpty())
                .orElse(Double.POSITIVE_INFINITY);
        return ranges.filter(range ->
                transform.scalesDays[range.first()] < swarm && range.p() > SHALLOWEST_P && range.p() < STEEPEST_P);
    }

    /** A scale that stands out, and what kind of feature it marks. */
    record Feature(double scaleDays, String note) {}

    /**
     * For any Omori-Utsu law with a removable background, C is positive, ln C is concave in ln s, and it never falls
     * faster than s^(1 − p). A clear breach of one of these is a feature.
     */
    Optional<Feature> feature() {
        return mixture().or(this::swarm);
    }

    private Optional<Feature> mixture() {
        for (int i : clear) {
            for (int k : clear) {
                for (int j = i + 1; j < k; j++) {
                    if (dips(i, j, k)) {
                        return Optional.of(new Feature(peak(j), "a mixture: swarms or bursts lie on top of the decay"));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Feature> swarm() {
        for (int i : clear) {
            for (int j = i + 1; j < transform.scalesDays.length; j++) {
                double slowest = transform.coefficient(i)
                        * Math.pow(transform.scalesDays[j] / transform.scalesDays[i], 1 - STEEPEST_P);
                if (under(j, slowest, i)) {
                    return Optional.of(new Feature(peak(i), "a swarm or burst: the rate has a duration of its own"));
                }
            }
        }
        return Optional.empty();
    }

    private boolean dips(int i, int j, int k) {
        double[] scales = transform.scalesDays;
        double share = Math.log(scales[j] / scales[i]) / Math.log(scales[k] / scales[i]);
        double chord = Math.pow(transform.coefficient(i), 1 - share) * Math.pow(transform.coefficient(k), share);
        return under(j, chord, ScalingRange.uncertainty(transform, i) > ScalingRange.uncertainty(transform, k) ? i : k);
    }

    /** Whether C lies under a level by a tenth and by four errors. The level is as uncertain as the scale it is from. */
    private boolean under(int scale, double level, int from) {
        double error = Math.hypot(transform.error(scale), level * transform.error(from) / transform.coefficient(from));
        return transform.coefficient(scale) < 0.9 * level - 4 * error;
    }

    /** The local maximum of C nearest to this scale, or else the scale itself. */
    private double peak(int near) {
        IntPredicate isPeak = k -> k > 0
                && k + 1 < transform.scalesDays.length
                && transform.coefficient(k) > Math.max(transform.coefficient(k - 1), transform.coefficient(k + 1));
        Stream<Integer> peaks = Arrays.stream(clear).filter(isPeak).boxed();
        int nearest =
                peaks.min(Comparator.comparingInt(k -> Math.abs(k - near))).orElse(near);
        return transform.scalesDays[nearest];
    }
}
