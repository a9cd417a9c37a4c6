package org.aftershock.estimate.scales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns one {@link Transform} into table rows. Since neighbouring scales share their aftershocks, the errors of p come
 * from a fine histogram of the same lags, with the range of scales held fixed.
 */
public record ScaleReading(
        EstimateKey key,
        Transform transform,
        GroupedHistogram groups,
        Bootstrap bootstrap,
        @Nullable String caution) {
    private static final int FEWEST_GIVEN_SCALES = 3;
    private static final String FOUND = "the interval ignores the choice of range, and may cover under 90%";
    private static final String NEAREST =
            "no range of scales is a power law within its errors: this is the decade that comes nearest";

    /** The range of scales is the given one, or else each that is found beyond the start. */
    public List<Record> rows(double startDays, Optional<LagWindow> given) {
        String model = transform.mother.orders().model();
        Regimes regimes = new Regimes(transform, new ResampledTransform(transform, groups, bootstrap));
        List<ScalingRange> straight = given.map(this::within).orElseGet(() -> regimes.ranges(startDays));
        List<ScalingRange> ranges = straight.isEmpty() && given.isEmpty()
                ? regimes.bestDecade(startDays).stream().toList()
                : straight;
        Optional<Regimes.Feature> feature = regimes.feature();
        String flag = feature.map(Regimes.Feature::note).orElse(null);
        List<Record> rows = new ArrayList<>();
        if (ranges.isEmpty()) {
            String why = given.isPresent()
                    ? "the given range holds too few scales within the follow-up, or no clear decay"
                    : "no decade of scales shows clear decay beyond the start at " + TableValues.plain(startDays)
                            + " days";
            rows.add(key.estimate(model, "p", Measured.NONE, null, Notes.join(why, flag)));
        }
        for (int i = 0; i < ranges.size(); i++) {
            ScalingRange range = ranges.get(i);
            LagWindow scales =
                    new LagWindow(transform.scalesDays[range.first()], transform.scalesDays[range.last()], null);
            String note =
                    Notes.join(straight.isEmpty() ? NEAREST : null, flag, given.isPresent() ? null : FOUND, caution);
            rows.add(key.estimate(model, i == 0 ? "p" : "p_" + (i + 1), measured(range), scales, note));
        }
        feature.ifPresent(found ->
                rows.add(key.estimate(model, "characteristic_scale", Measured.bare(found.scaleDays()), null, flag)));
        IntStream.range(0, transform.scalesDays.length).forEach(k -> rows.add(coefficient(model, k, ranges)));
        return rows;
    }

    private Coefficient coefficient(String model, int scale, List<ScalingRange> ranges) {
        Optional<ScalingRange> range = Lists.first(ranges, each -> each.holds(scale));
        double days = transform.scalesDays[scale];
        return new Coefficient(
                key.selection(),
                key.binLow(),
                key.estimator(),
                model,
                days,
                transform.coefficient(scale),
                transform.error(scale),
                range.map(found -> ranges.indexOf(found) + 1L).orElse(null),
                range.map(found -> found.fitted(days)).orElse(null));
    }

    private List<ScalingRange> within(LagWindow scales) {
        int[] kept = Rows.where(
                transform.scalesDays.length,
                k -> transform.scalesDays[k] >= scales.startDays() && transform.scalesDays[k] <= scales.endDays());
        long clear = Arrays.stream(kept)
                .filter(k -> transform.coefficient(k) > 2 * transform.error(k))
                .count();
        return clear < FEWEST_GIVEN_SCALES || Arrays.stream(kept).anyMatch(k -> transform.coefficient(k) == 0)
                ? List.of()
                : List.of(ScalingRange.through(transform, kept[0], kept[kept.length - 1]));
    }

    /** To first order, p is linear in the stacked rate: each step of lag moves it by its influence times its rate. */
    private Measured measured(ScalingRange range) {
        Map<Double, Double> influence = new HashMap<>();
        double variance = 0;
        List<RateStep> whole = groups.whole().steps(1);
        for (RateStep step : whole) {
            double sum = 0;
            for (int k = range.first(); k <= range.last(); k++) {
                sum -= range.levers()[k - range.first()]
                        * transform.kernel(k, step.centreDays())
                        / transform.coefficient(k);
            }
            double perRate = sum * (step.highDays() - step.lowDays());
            influence.put(step.lowDays(), perRate);
            variance += Math.pow(perRate / step.exposureDays(), 2) * step.count();
        }
        ToDoubleFunction<List<RateStep>> shift =
                steps -> Vectors.sum(steps, step -> influence.getOrDefault(step.lowDays(), 0.0) * step.rate());
        double centre = range.p() - shift.applyAsDouble(whole);
        List<Double> resampled = bootstrap.each(copies ->
                centre + shift.applyAsDouble(groups.sum(group -> copies[group]).steps(1)));
        return Bootstrap.interval(
                        range.p(), resampled.stream().mapToDouble(Double::doubleValue), groups.effectiveSequences())
                .atLeastAsWideAs(Measured.normal(range.p(), Math.sqrt(variance)));
    }
}
