package org.aftershock.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.numeric.Matrices;

/**
 * Estimates completeness through time as a few steps. Years whose small magnitudes are alike are joined into periods, and
 * each period gets the lowest magnitude past the roll-off at which b is stable. Every doubt is settled towards the higher value.
 */
final class CompletenessSteps {
    private static final int MOST_STEPS = 8;
    private static final int FEWEST_EVENTS = 150;

    /** How much the lower quartile of a year's magnitudes varies with no change in the network. */
    private static final double YEARLY_SCATTER = 0.04;

    /** The variance by chance of the lower quartile of n magnitudes, times n. It is 0.06 where b is 1, and more with a roll-off. */
    private static final double QUARTILE_VARIANCE = 0.1;

    /** Periods stay apart if their quartiles differ by this many errors, squared, and by the least step. */
    private static final double DISTINCT = 12;

    private static final double LEAST_STEP = 0.13;

    /** Periods whose Mc span no more than one bin share a step, at the highest. */
    private static final double SAME_MC = 0.1;

    /** An Mc lies past the roll-off, so the events that show a change start and end this far under its two magnitudes. */
    private static final double UNDER_LOWER_MC = 0.3;

    private static final double UNDER_HIGHER_MC = 0.15;

    /** Months lack those events if they hold this many times fewer of them, for each larger one, than the rest of the year. */
    private static final double LACKING = 3;

    /** A month of change must gain this much log-likelihood over none. */
    private static final double LEAST_GAIN = 1;

    /** Months of change whose log-likelihood is this near the best stay in doubt, which is settled towards the higher Mc. */
    private static final double DOUBTFUL_GAIN = 4;

    /** Some successive years, counted without and with their crowded places. The level is the mean of their lower quartiles. */
    private record Period(int firstYear, TenthCounts counts, TenthCounts all, double level, double weight) {
        Period joined(Period later) {
            double both = weight + later.weight;
            return new Period(
                    firstYear,
                    counts.plus(later.counts),
                    all.plus(later.all),
                    (level * weight + later.level * later.weight) / both,
                    both);
        }

        double distance(Period later) {
            return Math.pow(level - later.level, 2) / (1 / weight + 1 / later.weight);
        }

        boolean isThin() {
            return counts.from(0) < FEWEST_EVENTS;
        }
    }

    private CompletenessSteps() {}

    static Completeness of(NavigableMap<Integer, YearDetection> years) {
        List<Period> periods = byYear(years, YearDetection::widespread);
        if (periods.stream().mapToDouble(period -> period.counts.from(0)).sum() < FEWEST_EVENTS) {
            periods = byYear(years, YearDetection::all);
        }
        join(periods);
        NavigableMap<Long, Double> steps = new TreeMap<>();
        double lowest = Double.NaN;
        for (Period period : periods) {
            double mc = period.all.stableFrom(period.counts.abovePeak());
            double before = steps.isEmpty() ? Double.NaN : steps.lastEntry().getValue();
            if (Magnitudes.reaches(SAME_MC, Math.max(mc, before) - Math.min(mc, lowest))) {
                steps.put(steps.lastKey(), Math.max(mc, before));
                lowest = Math.min(mc, lowest);
            } else {
                long start = steps.isEmpty() ? Completeness.ALWAYS : change(years, period.firstYear, before, mc);
                steps.tailMap(start, true).clear();
                steps.put(start, mc);
                lowest = mc;
            }
        }
        return steps.isEmpty() ? Completeness.constant(0) : Completeness.from(steps);
    }

    private static List<Period> byYear(
            NavigableMap<Integer, YearDetection> years, Function<YearDetection, TenthCounts> counted) {
        List<Period> periods = new ArrayList<>();
        years.forEach((year, detection) -> {
            TenthCounts counts = counted.apply(detection);
            if (counts.from(0) > 0) {
                periods.add(new Period(
                        year,
                        counts,
                        detection.all(),
                        counts.quantile(0.25),
                        1 / (YEARLY_SCATTER * YEARLY_SCATTER + QUARTILE_VARIANCE / counts.from(0))));
            }
        });
        return periods;
    }

    /** Joins the nearest neighbours until all are distinct, few enough and large enough. */
    private static void join(List<Period> periods) {
        while (periods.size() > 1) {
            IntFunction<Double> distance = k -> periods.get(k).distance(periods.get(k + 1));
            Optional<Integer> nearest = Stream.<IntPredicate>of(
                            k -> distance.apply(k) < DISTINCT
                                    || Math.abs(periods.get(k).level - periods.get(k + 1).level) < LEAST_STEP,
                            k -> periods.get(k).isThin() || periods.get(k + 1).isThin(),
                            k -> periods.size() > MOST_STEPS)
                    .flatMap(rule -> IntStream.range(0, periods.size() - 1)
                            .filter(rule)
                            .boxed()
                            .min(Comparator.comparing(distance::apply))
                            .stream())
                    .findFirst();
            if (nearest.isEmpty()) {
                return;
            }
            int k = nearest.get();
            periods.set(k, periods.get(k).joined(periods.remove(k + 1)));
        }
    }

    /**
     * A network seldom changes on New Year's Day. The step moves into the year on its lower side, by as many months as
     * may lack the events between the two magnitudes.
     */
    private static long change(NavigableMap<Integer, YearDetection> years, int year, double before, double after) {
        boolean falls = after < before;
        int mixed = falls ? year : year - 1;
        YearDetection detection = years.get(mixed);
        int high = TenthCounts.binOf(Math.max(before, after) - UNDER_HIGHER_MC);
        int low = TenthCounts.binOf(Math.min(before, after) - UNDER_LOWER_MC);
        double[] gains = new double[12];
        for (int months = 1; detection != null && months < 12; months++) {
            double[][] counts = new double[2][2];
            for (int month = 0; month < 12; month++) {
                TenthCounts own = detection.month(falls ? month : 11 - month);
                counts[month < months ? 0 : 1][0] += own.from(low) - own.from(high);
                counts[month < months ? 0 : 1][1] += own.from(high);
            }
            if (LACKING * counts[0][0] * counts[1][1] < counts[1][0] * counts[0][1]) {
                gains[months] = fit(counts[0]) + fit(counts[1]) - fit(Matrices.sum(counts[0], counts[1]));
            }
        }
        double least = Math.max(LEAST_GAIN, Arrays.stream(gains).max().orElseThrow() - DOUBTFUL_GAIN);
        int best = IntStream.range(0, 12)
                .filter(months -> gains[months] > least)
                .max()
                .orElse(0);
        return best == 0 ? Time.startOfYear(year) : Time.startOfMonth(mixed, falls ? 1 + best : 13 - best);
    }

    /** The log-likelihood of two counts at their own shares. */
    private static double fit(double[] counts) {
        return Arrays.stream(counts)
                .filter(count -> count > 0)
                .map(count -> count * Math.log(count / (counts[0] + counts[1])))
                .sum();
    }
}
