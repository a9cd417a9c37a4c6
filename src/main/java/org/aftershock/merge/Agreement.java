package org.aftershock.merge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.aftershock.contract.Lists;
import org.aftershock.law.Rupture;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How two sources' records of one earthquake differ: a typical offset and a spread for each half unit of magnitude. The density
 * of an offset is that of Student's t with 3 degrees of freedom, since agencies now and then disagree by far more than usual.
 */
final class Agreement implements Serializable {
    /** The spreads where none can be learned, which are also those of the odd pair that the learned ones do not fit. */
    private static final Law USUAL = new Law(Offset.NONE, 5, 30, 0.3);

    private static final double ODD_SHARE = 0.05;
    private static final Law NARROWEST = new Law(Offset.NONE, 0.05, 0.2, 0.05);

    /** The bounds on the chance that each source has an event which the other lacks. Beyond the upper one, they mostly cover different ground. */
    private static final double LEAST_UNSHARED = 0.003;

    private static final double MOST_UNSHARED = 0.05;

    static final Agreement UNLEARNED = new Agreement(USUAL, List.of(USUAL), MOST_UNSHARED);

    /** Three quarters of a normal law's values lie within so many spreads of its centre, on a line and in the plane. */
    private static final double QUARTILE_ON_LINE = 1.15;

    private static final double QUARTILE_IN_PLANE = 1.665;

    private static final double LOWEST = -5;
    private static final int CLASSES = 31;
    private static final int FEWEST_IN_CLASS = 100;

    /** A typical offset, and the spreads about it; that of the place is along one axis. */
    record Law(Offset centre, double seconds, double km, double magnitude) implements Serializable {
        /** The medians and upper quartiles, which a few false pairs do not move. */
        static Law of(List<SurePairs.Pair> pairs) {
            List<Offset> offsets = Lists.map(pairs, SurePairs.Pair::offset);
            Offset centre = new Offset(
                    at(50, offsets, Offset::seconds),
                    at(50, offsets, Offset::northKm),
                    at(50, offsets, Offset::eastKm),
                    at(50, offsets, Offset::magnitude));
            List<Offset> rests = Lists.map(offsets, offset -> offset.minus(centre));
            return new Law(
                    centre,
                    at(75, rests, rest -> Math.abs(rest.seconds())) / QUARTILE_ON_LINE,
                    at(75, rests, Offset::km) / QUARTILE_IN_PLANE,
                    at(75, rests, rest -> Math.abs(rest.magnitude())) / QUARTILE_ON_LINE);
        }

        private Law atLeast(Law least) {
            return new Law(
                    centre,
                    Math.max(seconds, least.seconds),
                    Math.max(km, least.km),
                    Math.max(magnitude, least.magnitude));
        }

        private double density(Offset offset, boolean withMagnitude) {
            Offset rest = offset.minus(centre);
            double inPlane = 1 + (rest.northKm() * rest.northKm() + rest.eastKm() * rest.eastKm()) / (3 * km * km);
            return onLine(rest.seconds(), seconds)
                    * (withMagnitude ? onLine(rest.magnitude(), magnitude) : 1)
                    / (2 * Math.PI * km * km * inPlane * inPlane * Math.sqrt(inPlane));
        }

        private static double onLine(double value, double spread) {
            double base = 1 + value * value / (3 * spread * spread);
            return 2 / (Math.PI * Math.sqrt(3) * spread * base * base);
        }

        private static double at(double percentile, List<Offset> offsets, ToDoubleFunction<Offset> part) {
            return StatUtils.percentile(Vectors.of(offsets, part), percentile);
        }
    }

    private final Law overall;
    private final double unshared;
    private final List<Law> narrow = new ArrayList<>();
    private final List<Law> wide = new ArrayList<>();

    /** The largest ruptures are too few to learn from, and last for minutes, so no spread is small beside the rupture. */
    private Agreement(Law overall, List<Law> byClass, double unshared) {
        this.unshared = unshared;
        this.overall = overall;
        for (int k = 0; k < CLASSES; k++) {
            double magnitude = LOWEST + k / 2.0;
            Law rupture = new Law(
                    Offset.NONE, 0.7 * Rupture.halfDurationSeconds(magnitude), 0.2 * Rupture.lengthKm(magnitude), 0);
            narrow.add(byClass.get(Math.min(k, byClass.size() - 1))
                    .atLeast(NARROWEST)
                    .atLeast(rupture));
            wide.add(narrow.get(k).atLeast(USUAL));
        }
    }

    /** A class takes the pairs within half a unit of it, or else the nearest. */
    static Agreement of(SurePairs sure, long firstRecords, long secondRecords) {
        if (!sure.areTelling()) {
            return UNLEARNED;
        }
        List<SurePairs.Pair> bySize = sure.sample().stream()
                .sorted(Comparator.comparingDouble(SurePairs.Pair::meanMagnitude))
                .toList();
        ToIntFunction<Double> under = magnitude -> (int) Lists.count(bySize, pair -> pair.meanMagnitude() < magnitude);
        double unshared = (1 - (double) sure.firstNear() / (double) firstRecords)
                * (1 - (double) sure.secondNear() / (double) secondRecords);
        return new Agreement(
                Law.of(bySize),
                Lists.of(CLASSES, k -> {
                    int from = under.applyAsInt(LOWEST + (k - 1) / 2.0);
                    int to = under.applyAsInt(LOWEST + (k + 1) / 2.0);
                    int size = Math.min(bySize.size(), Math.max(FEWEST_IN_CLASS, to - from));
                    int start = Math.max(0, Math.min(bySize.size() - size, (from + to - size) / 2));
                    return Law.of(bySize.subList(start, start + size));
                }),
                Math.max(LEAST_UNSHARED, Math.min(MOST_UNSHARED, unshared)));
    }

    Law overall() {
        return overall;
    }

    /** That a pair of a given density is one earthquake, and not two of the kind that lie so thickly about it. */
    double odds(double density, double chanceDensity) {
        return density / (unshared * chanceDensity);
    }

    /** Of a pair's offset, per second, km² and unit of magnitude. Without both magnitudes, only time and place tell. */
    double density(SourceRecords records, int first, int second) {
        Offset offset = Offset.between(records.events(), first, second);
        double[] magnitudes = records.events().magnitudes();
        boolean both = records.hasMagnitude(first) && records.hasMagnitude(second);
        double size = both
                ? magnitudes[first] + offset.magnitude() / 2
                : magnitudes[records.hasMagnitude(first) ? first : second];
        int k = (int) Math.max(0, Math.min(CLASSES - 1, Math.round(2 * (size - LOWEST))));
        return (1 - ODD_SHARE) * narrow.get(k).density(offset, both)
                + ODD_SHARE * wide.get(k).density(offset, both);
    }
}
