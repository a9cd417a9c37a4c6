package org.aftershock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeHistogram;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Warning;
import org.aftershock.index.IdIndex;
import org.aftershock.law.Rupture;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.NewtonMaximizer;

/**
 * A {@link GenericModel} fitted to the earlier sequences of a catalog whose mainshocks are nearest in size to a given one. They are
 * cut and counted just as a forecast would do it.
 */
public record RegionalModel(GenericModel model, int sequences, List<Warning> warnings) {
    private static final double FOLLOWED_DAYS = 100;
    /** Deep earthquakes have far fewer aftershocks, so they serve only as a prior for each other. */
    private static final double DEEP_KM = 50;

    private static final int WANTED = 60;
    private static final int MOST = 400;
    private static final int FEWEST_WITH_AFTERSHOCKS = 10;
    private static final int ENOUGH_WITH_AFTERSHOCKS = 25;
    private static final int FEWEST_AFTERSHOCKS = 100;

    /** Missed aftershocks lower b, so it is measured from half a unit above the completeness if that leaves so many. With fewer in all it is 1. */
    private static final int FEWEST_FOR_B = 400;

    /** A mainshock must exceed the completeness by this much to say anything of a. */
    private static final double LEAST_EXCESS = 1;

    /** In the fit of p and c, no sequence counts for more aftershocks than this. */
    private static final double MOST_WEIGHT = 100;

    /** The excesses are the magnitudes above the completeness of each lag. */
    private record PastSequence(double magnitude, Detection detection, double days, double[] lags, double[] excesses) {}

    /** The events are in time order, and observed until the given time. */
    public static RegionalModel of(
            String name, Events events, Completeness completeness, long end, double magnitude, double depthKm) {
        List<PastSequence> sequences = nearest(events, completeness, end, magnitude, depthKm > DEEP_KM);
        long active =
                sequences.stream().filter(sequence -> sequence.lags.length > 0).count();
        double[] excesses = sequences.stream()
                .flatMapToDouble(sequence -> Arrays.stream(sequence.excesses))
                .toArray();
        if (active < FEWEST_WITH_AFTERSHOCKS || excesses.length < FEWEST_AFTERSHOCKS) {
            throw Problem.PRIOR_TOO_SMALL.refusal(
                    name, active, excesses.length, FEWEST_WITH_AFTERSHOCKS, FEWEST_AFTERSHOCKS);
        }
        double step = MagnitudeHistogram.of(events.magnitudes()).step();
        double b = Stream.of(0.5, 0.0)
                .flatMap(margin -> BValue.of(MagnitudeHistogram.of(excesses), margin, step).stream())
                .filter(found -> found.events() >= FEWEST_FOR_B)
                .findFirst()
                .map(BValue::b)
                .orElse(1.0);
        GenericModel decay = decay(sequences, b);
        double[] productivity = productivity(sequences, decay);
        DoubleSummaryStatistics sizes =
                sequences.stream().mapToDouble(PastSequence::magnitude).summaryStatistics();
        List<Warning> warnings = new ArrayList<>();
        if (active < ENOUGH_WITH_AFTERSHOCKS) {
            warnings.add(Problem.PRIOR_SMALL.warning(name, active));
        }
        if (productivity[1] > 1) {
            warnings.add(Problem.PRIOR_WIDE.warning(Math.pow(10, productivity[1])));
        }
        if (Math.abs(sizes.getAverage() - magnitude) > 1) {
            warnings.add(Problem.PRIOR_EXTRAPOLATED.warning(sizes.getAverage(), magnitude));
        }
        return new RegionalModel(
                new GenericModel(
                        Prose.format(
                                "from %d sequences of M %.1f to %.1f in %s",
                                sequences.size(), sizes.getMin(), sizes.getMax(), name),
                        productivity[0],
                        productivity[1],
                        0,
                        b,
                        decay.p(),
                        decay.c()),
                sequences.size(),
                warnings);
    }

    /** All within a quarter unit of the magnitude, and then the nearest until there are enough. */
    private static List<PastSequence> nearest(
            Events events, Completeness completeness, long end, double magnitude, boolean deep) {
        Events large = events.where(i -> (events.depthsKm()[i] > DEEP_KM) == deep
                && events.times()[i] < end - Time.MICROS_PER_DAY
                && Magnitudes.reaches(events.magnitudes()[i], completeness.at(events.times()[i]) + LEAST_EXCESS));
        double least = Arrays.stream(large.magnitudes()).min().orElse(magnitude);
        Events rivals = events.where(i -> events.magnitudes()[i] >= least);
        IdIndex rivalRows = new IdIndex(rivals.ids());
        IdIndex rows = new IdIndex(events.ids());
        double[] away = Arrays.stream(large.magnitudes())
                .map(own -> Math.abs(own - magnitude))
                .toArray();
        List<PastSequence> sequences = new ArrayList<>();
        for (int k :
                Rows.sorted(large.size(), (i, j) -> away[i] == away[j] ? j - i : Double.compare(away[i], away[j]))) {
            if (sequences.size() >= (away[k] <= 0.25 ? MOST : WANTED)) {
                break;
            }
            if (isMainshock(rivals, rivalRows.rowOf(large.ids(), k))) {
                sequences.add(follow(events, rows.rowOf(large.ids(), k), completeness, end));
            }
        }
        return sequences;
    }

    /** It lies in the zone of no event of the year before that is at least as large, at any depth. */
    private static boolean isMainshock(Events large, int row) {
        return IntStream.range(
                        Rows.firstAtLeast(large.times(), large.times()[row] - Time.micros(Time.DAYS_PER_YEAR)), row)
                .noneMatch(i -> large.magnitudes()[i] >= large.magnitudes()[row]
                        && large.distanceKm(i, large, row) <= Rupture.forecastRadiusKm(large.magnitudes()[i]));
    }

    /** A sequence ends early at a larger event in its zone. */
    private static PastSequence follow(Events events, int row, Completeness completeness, long end) {
        long origin = events.times()[row];
        double magnitude = events.magnitudes()[row];
        long last = Math.min(end, origin + Time.micros(FOLLOWED_DAYS));
        Detection detection = Detection.ofCompleteness(Math.max(completeness.at(origin), completeness.at(last)));
        AftershockZone zone = AftershockZone.of(events, row, last, detection);
        Events all = zone.between(events, origin, last);
        long until = IntStream.range(0, all.size())
                .filter(i -> all.magnitudes()[i] > magnitude)
                .mapToLong(i -> all.times()[i] - 1)
                .findFirst()
                .orElse(last);
        Events recorded = detection.aftershocks(events, row, zone, until);
        double[] lags = Arrays.stream(recorded.times())
                .mapToDouble(time -> Time.days(time - origin))
                .toArray();
        double least = detection.least(magnitude);
        return new PastSequence(
                magnitude,
                detection,
                Time.days(until - origin),
                lags,
                IntStream.range(0, lags.length)
                        .filter(i -> detection.completeness(magnitude, lags[i]) == least)
                        .mapToDouble(i -> Math.max(0, recorded.magnitudes()[i] - least))
                        .toArray());
    }

    /** The p and c that best explain the lags, given each sequence's count. */
    private static GenericModel decay(List<PastSequence> sequences, double b) {
        Function<double[], GenericModel> model = x -> new GenericModel("", 0, 0, 0, b, x[0], Math.exp(x[1]));
        return model.apply(maximum(
                "p",
                x -> sequences.stream()
                        .filter(sequence -> sequence.lags.length > 0)
                        .mapToDouble(sequence -> {
                            int n = sequence.lags.length;
                            double c = Math.exp(x[1]);
                            return Math.min(1, MOST_WEIGHT / n)
                                    * (-x[0]
                                                    * Arrays.stream(sequence.lags)
                                                            .map(lag -> Math.log(lag + c))
                                                            .sum()
                                            - n
                                                    * Math.log(sequence.detection.recorded(
                                                            model.apply(x), sequence.magnitude, sequence.days)));
                        })
                        .sum(),
                new double[] {0.3, Math.log(1e-5)},
                new double[] {2, 0},
                new double[] {1, Math.log(0.01)}));
    }

    /** The mean and spread of a that best explain the counts, those of zero included. */
    private static double[] productivity(List<PastSequence> sequences, GenericModel decay) {
        List<double[]> likelihoods = sequences.stream()
                .map(sequence -> {
                    double exposure = sequence.detection.recorded(decay, sequence.magnitude, sequence.days);
                    double[] logs = Arrays.stream(ReasenbergJones.GRID)
                            .map(a -> sequence.lags.length * a * Math.log(10) - Math.pow(10, a) * exposure)
                            .toArray();
                    double top = Arrays.stream(logs).max().orElseThrow();
                    return Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray();
                })
                .toList();
        return maximum(
                "a",
                x -> {
                    double[] prior = Arrays.stream(ReasenbergJones.GRID)
                            .map(a -> Math.exp(-Math.pow((a - x[0]) / x[1], 2) / 2) + 1e-200)
                            .toArray();
                    double total = Arrays.stream(prior).sum();
                    return likelihoods.stream()
                            .mapToDouble(own -> Math.log(Matrices.dot(own, prior) / total))
                            .sum();
                },
                new double[] {-4.5, 0.1},
                new double[] {-0.5, 1.5},
                new double[] {-2.4, 0.5});
    }

    /** The first coordinate, which is named, must lie within its bounds. The second, c or a spread, may rest on one. */
    static double[] maximum(
            String name, ToDoubleFunction<double[]> likelihood, double[] least, double[] most, double[] start) {
        NewtonMaximizer.Optimum best = new NewtonMaximizer(likelihood, least, most).from(start, 1e-6);
        double value = best.point()[0];
        if (!best.converged() || value <= least[0] || value >= most[0]) {
            throw Problem.PRIOR_HAS_NO_FIT.refusal(
                    name, best.converged() ? "ends on the bound " + value : "did not converge");
        }
        return best.point();
    }
}
