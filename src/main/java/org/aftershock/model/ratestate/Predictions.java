package org.aftershock.model.ratestate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * What the rate-state model predicts over a {@link ParameterGrid}: the contents of Hainzl and Marsan's Figs. 4 to 12.
 */
public record Predictions(
        @Nullable Double alpha,
        List<AtMagnitude> magnitudes,
        List<RelativeRate> rates,
        List<Swept> sweeps,
        List<Boundary> phaseDiagram,
        List<Roughness> roughness) {
    private static final double[] PHASE_STRESS_DROPS_MPA = {0.1, 0.2, 0.5, 1, 2, 5, 10};

    public record AtMagnitude(double magnitude, double p, double log10Productivity, double spreadMpa) {}

    /** The rate over its background at a time in units of ta. */
    public record RelativeRate(double magnitude, double time, double log10Rate) {}

    /** p with one key of the model changed. */
    public record Swept(String key, double value, double magnitude, double p) {}

    /** The largest CV at which p still rises by the grid's {@code phaseRise} from magnitude 3 to 7; null if none does. */
    public record Boundary(
            double hurst, double stressDropMpa, @Nullable Double cv) {}

    /** The fractal rupture seen at one scale L/ℓ: its spread, that of eq. 5, and the share of it that is loaded. */
    public record Roughness(int scaleRatio, double spreadMpa, double expectedSpreadMpa, double loadedShare) {}

    public static Predictions of(RateState model, ParameterGrid grid) {
        List<AtMagnitude> magnitudes = new ArrayList<>();
        List<RelativeRate> rates = new ArrayList<>();
        for (double m : grid.magnitudes()) {
            magnitudes.add(new AtMagnitude(m, model.decay(m).p(), model.log10Productivity(m), model.spreadMpa(m)));
            for (int fifth = -30; fifth <= 10; fifth++) {
                double time = Math.pow(10, fifth / 5.0);
                rates.add(new RelativeRate(m, time, model.log10Rate(m, time)));
            }
        }
        return new Predictions(
                model.alpha(grid.magnitudes()),
                magnitudes,
                rates,
                sweeps(model, grid),
                phaseDiagram(model, grid),
                roughness(model, grid));
    }

    private static List<Swept> sweeps(RateState model, ParameterGrid grid) {
        double cv = model.cv();
        double hurst = model.hurst();
        double drop = model.stressDropMpa();
        double share = model.afterslipShare();
        List<Double> drops = Lists.where(grid.sweepStressDropMpa(), model::takesStressDrop);
        return Stream.of(
                        sweep("cv", grid.sweepCv(), model::withCv, grid),
                        sweep("hurst", grid.sweepHurst(), value -> model.with(cv, value, drop, share), grid),
                        sweep("stress_drop_mpa", drops, value -> model.with(cv, hurst, value, share), grid),
                        sweep(
                                "afterslip_share",
                                grid.sweepAfterslipShare(),
                                value -> model.with(cv, hurst, drop, value),
                                grid))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Swept> sweep(
            String key, List<Double> values, Function<Double, RateState> model, ParameterGrid grid) {
        return values.stream()
                .flatMap(value -> grid.magnitudes().stream()
                        .map(magnitude -> new Swept(
                                key,
                                value,
                                magnitude,
                                model.apply(value).decay(magnitude).p())));
    }

    private static List<Boundary> phaseDiagram(RateState model, ParameterGrid grid) {
        List<Boundary> boundaries = new ArrayList<>();
        for (double hurst : grid.sweepHurst()) {
            for (double drop : PHASE_STRESS_DROPS_MPA) {
                if (model.takesStressDrop(drop)) {
                    RateState changed = model.with(model.cv(), hurst, drop, model.afterslipShare());
                    boundaries.add(new Boundary(hurst, drop, largestCv(changed, grid.phaseRise())));
                }
            }
        }
        return boundaries;
    }

    /** The rise vanishes for very smooth and for very rough stress, so the search comes down from the rough side. */
    private static @Nullable Double largestCv(RateState model, double rise) {
        UnivariateFunction excess =
                cv -> model.withCv(cv).decay(7).p() - model.withCv(cv).decay(3).p() - rise;
        double above = 1000;
        if (excess.value(above) > 0) {
            return null;
        }
        for (double cv = above / 1.5; cv > 0.01; above = cv, cv /= 1.5) {
            if (excess.value(cv) > 0) {
                return new BrentSolver(1e-5).solve(200, excess, cv, above);
            }
        }
        return null;
    }

    private static List<Roughness> roughness(RateState model, ParameterGrid grid) {
        FractalField field = new FractalField(model, grid.fieldSize(), grid.seed());
        List<Roughness> scales = new ArrayList<>();
        for (int ratio = 2; ratio <= field.finestScaleRatio(); ratio *= 2) {
            double[][] drops = field.stressDropMpa(ratio);
            double loaded = Arrays.stream(drops)
                    .flatMapToDouble(Arrays::stream)
                    .map(drop -> drop < 0 ? 1 : 0)
                    .average()
                    .orElseThrow();
            scales.add(new Roughness(ratio, FractalField.spread(drops), model.spreadAtScaleMpa(ratio), loaded));
        }
        return scales;
    }
}
