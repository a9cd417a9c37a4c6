package org.aftershock.estimate.selfsimilar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.numeric.Line;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The exponents of the self-similar {@link ScalingLaw}, fitted across all {@link RateCell}s: g, z and the productivity
 * exponent α as unweighted slopes, p as the median, and the two relations that tie them to the b-value. The cells of a
 * bin share their triggers, so all slopes are fitted again for each resample of the triggers.
 */
final class Exponents {
    private final List<RateCell> cells;
    private final int resamples;

    /** Only cells with a fit are given. */
    Exponents(List<RateCell> cells) {
        this.cells = cells;
        resamples =
                cells.stream().mapToInt(cell -> cell.resamples().size()).max().orElse(0);
    }

    private static double logC(RateCell.Law law) {
        return Math.log10(law.c());
    }

    private static double logRate(RateCell.Law law) {
        return -Math.log10(law.tau());
    }

    /** A cell with c = 0 has no logarithm, and drops out of the lines that need one. */
    private Optional<Line> line(ToDoubleFunction<RateCell.Law> y, int resample) {
        if (cells.stream().mapToDouble(cell -> cell.gap().low()).distinct().count() < Line.FEWEST_POINTS) {
            return Optional.empty();
        }
        return Line.through(
                Lists.map(
                        cells, cell -> new Line.Point(cell.meanGap(), y.applyAsDouble(cell.law(resample)), Double.NaN)),
                false);
    }

    /** No narrower than the scatter of the cells implies. */
    private Measured resampled(IntFunction<Measured> statistic) {
        Measured scatter = statistic.apply(-1);
        double sequences = cells.stream().mapToDouble(RateCell::sequences).max().orElse(1);
        DoubleStream values = IntStream.range(0, resamples)
                .mapToDouble(r -> statistic.apply(r).value());
        return scatter.known()
                ? Bootstrap.interval(scatter.value(), values, sequences).atLeastAsWideAs(scatter)
                : scatter;
    }

    private Measured slope(ToDoubleFunction<RateCell.Law> y) {
        return resampled(r -> line(y, r).map(Line::slope).orElse(Measured.NONE));
    }

    private double atZero(ToDoubleFunction<RateCell.Law> y) {
        return line(y, -1).map(line -> Math.pow(10, line.at(0).value())).orElse(Double.NaN);
    }

    /** The error is that of a normal sample's median, √(π/2n) standard deviations. */
    private Measured medianP(int resample) {
        double[] values = cells.stream()
                .mapToDouble(cell -> cell.law(resample).p())
                .filter(Double::isFinite)
                .toArray();
        return values.length < Line.FEWEST_POINTS
                ? Measured.NONE
                : Measured.normal(
                        StatUtils.percentile(values, 50),
                        Math.sqrt(Math.PI / 2 * StatUtils.variance(values) / values.length));
    }

    ScalingLaw law() {
        ToDoubleFunction<ToDoubleFunction<RateCell.Law>> slope =
                y -> line(y, -1).map(line -> line.slope().value()).orElse(Double.NaN);
        return new ScalingLaw(
                atZero(Exponents::logC),
                1 / atZero(Exponents::logRate),
                slope.applyAsDouble(Exponents::logC),
                slope.applyAsDouble(Exponents::logRate),
                medianP(-1).value());
    }

    /** Each quantity by its name in the scaling table. */
    Map<String, Measured> quantities(Measured b) {
        ScalingLaw law = law();
        Measured sum = slope(fit -> logC(fit) + logRate(fit));
        Map<String, Measured> all = new LinkedHashMap<>();
        all.put("g", slope(Exponents::logC));
        all.put("z", slope(Exponents::logRate));
        all.put("alpha", slope(fit -> Math.log10(fit.k())));
        all.put("p", resampled(this::medianP));
        all.put("c0_days", Measured.bare(law.c0()));
        all.put("tau0_days", Measured.bare(law.tau0()));
        all.put("g_plus_z", sum);
        all.put(
                "b_minus_g_minus_z",
                Measured.normal(b.value() - sum.value(), Math.hypot(b.stdError(), sum.stdError())));
        all.put("alpha_minus_z_minus_pg", slope(fit -> Math.log10(fit.k()) - logRate(fit) - law.p() * logC(fit)));
        return all;
    }
}
