package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.bayes.Inference;
import org.aftershock.estimate.bayes.Prior;
import org.aftershock.estimate.binned.BinnedRateEstimator;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.powerlaw.PowerLawEstimator;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.scales.Orders;
import org.aftershock.estimate.scales.ScalingFunctionEstimator;
import org.aftershock.estimate.sequence.Residuals;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.numeric.Measured;

/** Prints how often 95% intervals hold the truth. The arguments are single, stacks, trends or self-similar, and the number of cases. */
public final class CoverageStudy {
    private static final double YEAR = 365.25;
    private static final int[] STACK_SIZES = {2, 5, 10, 30, 200};
    private static final Map<String, int[]> TALLIES = new LinkedHashMap<>();

    private CoverageStudy() {}

    public static void main(String[] args) {
        int cases = Integer.parseInt(args[1]);
        switch (args[0]) {
            case "single" -> single(cases);
            case "trends" -> ScalingCoverageStudy.trends(cases);
            case "self-similar" -> ScalingCoverageStudy.selfSimilar(cases);
            default -> stacks(cases);
        }
        new TreeMap<>(TALLIES)
                .forEach((name, tally) -> System.out.printf(
                        Locale.ROOT,
                        "%-60s %5.1f%% of %d, and %d with no interval%n",
                        name,
                        100.0 * tally[0] / Math.max(1, tally[1]),
                        tally[1],
                        tally[2]));
    }

    static void tally(String name, Measured measured, double truth) {
        int[] tally = TALLIES.computeIfAbsent(name, key -> new int[3]);
        tally[0] += measured.low() <= truth && truth <= measured.high() ? 1 : 0;
        tally[Double.isNaN(measured.low()) ? 2 : 1]++;
    }

    /** Poisson sequences with c = 0.02 days and p = 1.1, from 0.001 days to a year. */
    private static void single(int cases) {
        SplittableRandom random = new SplittableRandom(1);
        for (int n : new int[] {30, 100, 1000}) {
            Map<String, Double> truth = Map.of(
                    "K", n / SimulatedSequences.integral(0.02, 1.1, 1e-3, YEAR), "c", 0.02, "p", 1.1, "Lambda", (double)
                            n);
            for (int run = 0; run < cases; run++) {
                double[] days = SimulatedSequences.omori(random, truth.get("K"), 0.02, 1.1, 1e-3, YEAR);
                Lags lags = Lags.exact(days, Arrays.stream(days).map(lag -> 1).toArray(), 1e-3, YEAR);
                LawFit.of(OmoriLaw.OMORI_UTSU, false, lags)
                        .parameters()
                        .forEach((name, measured) -> tally("Fisher, n " + n + ", " + name, measured, truth.get(name)));
                if (n == 100) {
                    Residuals residuals = SequenceFit.of(
                                    days, new LagWindow(1e-3, YEAR, null), 5, Prior.DEFAULTS, 0.0, run)
                            .residuals()
                            .orElseThrow();
                    tally(
                            "residual test passes, times",
                            Measured.normal(residuals.times().pValue() > 0.05 ? 1 : 0, 0),
                            1);
                    tally(
                            "residual test passes, gaps",
                            Measured.normal(residuals.gaps().pValue() > 0.05 ? 1 : 0, 0),
                            1);
                }
                TableValues.rowsOf(
                                Estimate.class,
                                Inference.rows(new EstimateKey("s", 5, 6, "e", 1, n), lags, Prior.DEFAULTS, 0))
                        .stream()
                        .filter(row -> truth.containsKey(row.parameter()))
                        .forEach(row -> tally(
                                "Bayesian, n " + n + ", " + row.parameter(),
                                row.measured(),
                                truth.get(row.parameter())));
            }
        }
    }

    /** The truth is what each estimator finds in 20,000 such sequences; all bins share it, so the true slope is 0. */
    private static void stacks(int cases) {
        Map<String, Estimator> estimators = Map.of(
                "omori",
                OmoriUtsuEstimator.DEFAULTS,
                "power-law",
                PowerLawEstimator.DEFAULTS,
                "binned",
                BinnedRateEstimator.DEFAULTS,
                "scaling-function",
                new ScalingFunctionEstimator(List.of(new Orders(0, 0)), StartTime.AUTO, YEAR, List.of()));
        SplittableRandom random = new SplittableRandom(1);
        BinResult truth = new Analysis("s", estimators, 0, 1, false).bin(0, 1, clustered(random, 20_000, 0));
        for (int run = 0; run < cases; run++) {
            Analysis resampled = new Analysis("s", estimators, 200, run, false);
            List<BinResult> bins = new ArrayList<>();
            for (int size : STACK_SIZES) {
                double low = STACK_SIZES.length - bins.size();
                Stack stack = clustered(random, size, low);
                BinResult bin = resampled.bin(low, low + 1, stack);
                bins.add(bin);
                String label = String.format(Locale.ROOT, ", %3d mainshocks, ", size);
                BinResult poisson = new Analysis("s", Map.of("omori", OmoriUtsuEstimator.DEFAULTS), 0, 1, false)
                        .bin(low, low + 1, stack);
                tally(
                        "omori without resampling" + label + "p",
                        value(poisson, "omori", "p"),
                        value(truth, "omori", "p").value());
                estimators
                        .keySet()
                        .forEach(name -> tally(
                                name + label + "p",
                                value(bin, name, "p"),
                                value(truth, name, "p").value()));
                List.of("K", "c")
                        .forEach(name -> tally(
                                "omori" + label + name,
                                value(bin, "omori", name),
                                value(truth, "omori", name).value()));
            }
            TableValues.rowsOf(Scaling.class, resampled.combine(bins)).stream()
                    .filter(row -> row.quantity().startsWith("p_slope"))
                    .forEach(row -> tally(row.estimator() + ", " + row.quantity(), row.measured(), 0));
        }
    }

    private static Measured value(BinResult bin, String estimator, String parameter) {
        return bin.result(estimator).estimate(parameter).orElse(Measured.NONE);
    }

    /** ETAS cascades in time, three units above the threshold, on a background of 10 events a year. */
    private static Stack clustered(SplittableRandom random, int mainshocks, double label) {
        MemoryStack.Builder stack = MemoryStack.builder();
        for (int i = 0; i < mainshocks; i++) {
            int mainshock = stack.mainshock("m" + i, label, YEAR);
            DoubleStream.Builder lags = DoubleStream.builder();
            cascade(random, 0, 3 + random.nextDouble(0.5), lags);
            Arrays.stream(SimulatedSequences.omori(random, 10 / YEAR, 0, 0, 0, YEAR))
                    .forEach(lags);
            lags.build().forEach(lag -> stack.aftershock(mainshock, Math.min(lag, YEAR), 0, 1));
        }
        return stack.build();
    }

    /** α = 0.8, b = 1, c = 0.01 days, p = 1.1; an aftershock is at most 3.5 units above the threshold. */
    private static void cascade(SplittableRandom random, double days, double magnitude, DoubleStream.Builder lags) {
        double k = 0.15 * Math.pow(10, 0.8 * magnitude) / SimulatedSequences.integral(0.01, 1.1, 0, YEAR);
        for (double lag : SimulatedSequences.omori(random, k, 0.01, 1.1, 0, YEAR - days)) {
            lags.add(days + lag);
            cascade(random, days + lag, -Math.log10(1 - random.nextDouble() * (1 - Math.pow(10, -3.5))), lags);
        }
    }
}
