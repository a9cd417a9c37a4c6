package org.aftershock.estimate.selfsimilar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Line;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The departure from self-similarity at lag t, h(t): the slope of log10 rate on trigger magnitude at a fixed magnitude
 * difference Δm, averaged over the ranges of Δm. Incomplete cells are left out, since their missing links would look
 * like a rise with magnitude.
 */
final class Departures {
    /** A step of lag counts in a cell that has this many links in it. */
    private static final int FEWEST_LINKS = 5;

    /** The paper reads h up to a day; later the links are too few and too uncertain. */
    private static final double LATEST_DAYS = 1;

    private final List<Slope> slopes = new ArrayList<>();

    private record LagAndGap(double lagDays, double gapLow) {}

    private record Slope(LagAndGap place, Measured slope) {}

    Departures(List<RateCell> cells) {
        Map<LagAndGap, List<Line.Point>> points =
                new TreeMap<>(Comparator.comparingDouble(LagAndGap::lagDays).thenComparingDouble(LagAndGap::gapLow));
        for (RateCell cell : cells) {
            for (RateStep step : cell.wideSteps()) {
                if (cell.complete() && step.count() >= FEWEST_LINKS) {
                    points.computeIfAbsent(
                                    new LagAndGap(step.centreDays(), cell.gap().low()), place -> new ArrayList<>())
                            .add(new Line.Point(
                                    cell.meanTrigger(),
                                    Math.log10(step.rate()),
                                    1 / Math.sqrt(step.count()) / Math.log(10)));
                }
            }
        }
        points.forEach((place, own) ->
                Line.through(own, false).ifPresent(line -> slopes.add(new Slope(place, line.slope()))));
    }

    private static Collection<List<Slope>> grouped(Stream<Slope> slopes, ToDoubleFunction<LagAndGap> key) {
        return slopes.collect(Collectors.groupingBy(
                        slope -> key.applyAsDouble(slope.place), TreeMap::new, Collectors.toList()))
                .values();
    }

    /** The mean, with the larger of the errors that the scatter and the terms' own errors imply. */
    private static Measured mean(List<Measured> terms) {
        double[] values = Vectors.of(terms, Measured::value);
        double own = Math.sqrt(Vectors.sum(terms, term -> term.stdError() * term.stdError())) / values.length;
        return values.length == 0
                ? Measured.NONE
                : Measured.normal(
                        StatUtils.mean(values), Math.max(own, Math.sqrt(StatUtils.variance(values) / values.length)));
    }

    private static Measured meanSlope(List<Slope> slopes) {
        return mean(Lists.map(slopes, Slope::slope));
    }

    List<Departure> rows(String selection, String estimator) {
        return Lists.map(grouped(slopes.stream(), LagAndGap::lagDays), atLag -> {
            Measured h = meanSlope(atLag);
            return new Departure(
                    selection, estimator, atLag.get(0).place.lagDays, h.value(), h.stdError(), atLag.size());
        });
    }

    /** The mean over the first day. Ranges of Δm, not lags, are the independent terms of its error. */
    Measured firstDay() {
        return mean(Lists.map(
                grouped(slopes.stream().filter(slope -> slope.place.lagDays <= LATEST_DAYS), LagAndGap::gapLow),
                Departures::meanSlope));
    }
}
