package org.aftershock.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;

/** Simulated stacks with known laws. Lags come from inverting the Omori-Utsu integral, apart from the code under test. */
public final class SimulatedSequences {
    private SimulatedSequences() {}

    public static double integral(double c, double p, double from, double to) {
        return p == 1
                ? Math.log((to + c) / (from + c))
                : (Math.pow(to + c, 1 - p) - Math.pow(from + c, 1 - p)) / (1 - p);
    }

    /** The sorted lags of a Poisson process of rate K·(t + c)^−p. */
    public static double[] omori(SplittableRandom random, double k, double c, double p, double from, double to) {
        DoubleStream.Builder lags = DoubleStream.builder();
        double total = k * integral(c, p, from, to);
        for (double s = random.nextExponential(); s < total; s += random.nextExponential()) {
            double lag = p == 1
                    ? (from + c) * Math.exp(s / k) - c
                    : Math.pow(Math.pow(from + c, 1 - p) + (1 - p) * s / k, 1 / (1 - p)) - c;
            lags.add(Math.min(to, Math.max(1e-12, lag)));
        }
        return lags.build().toArray();
    }

    /** Mainshocks with the rate K·(t + c)^−p + B from 1e-5 days on, each followed for as long as the function says. */
    public static MemoryStack stack(
            long seed,
            int mainshocks,
            double magnitude,
            double k,
            double c,
            double p,
            double background,
            IntToDoubleFunction followUpDays) {
        SplittableRandom random = new SplittableRandom(seed);
        MemoryStack.Builder stack = MemoryStack.builder();
        for (int i = 0; i < mainshocks; i++) {
            double end = followUpDays.applyAsDouble(i);
            int mainshock = stack.mainshock("m" + i, magnitude, end);
            if (end > 1e-5) {
                DoubleStream.concat(
                                Arrays.stream(omori(random, k, c, p, 1e-5, end)),
                                Arrays.stream(omori(random, background, 0, 0, 0, end)))
                        .forEach(lag ->
                                stack.aftershock(mainshock, lag, 2 + random.nextExponential() / Math.log(10), 1));
            }
        }
        return stack.build();
    }

    public static MemoryStack single(double followUpDays, double... lags) {
        MemoryStack.Builder stack = MemoryStack.builder();
        int mainshock = stack.mainshock("only", 6, followUpDays);
        Arrays.stream(lags).forEach(lag -> stack.aftershock(mainshock, lag, 3, 1));
        return stack.build();
    }

    public static List<Record> run(Estimator estimator, int resamples, Stack stack) {
        Analysis analysis = new Analysis("s", Map.of("e", estimator), resamples, 1, false);
        return analysis.combine(List.of(analysis.bin(5, 5.5, stack)));
    }

    /** The first row of this parameter. */
    public static Estimate estimate(List<Record> rows, String parameter) {
        return TableValues.rowsOf(Estimate.class, rows).stream()
                .filter(row -> row.parameter().equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    public static Estimate estimate(List<Record> rows, String model, String parameter) {
        return TableValues.rowsOf(Estimate.class, rows).stream()
                .filter(row -> row.model().equals(model) && row.parameter().equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    public static Scaling scaling(List<Record> rows, String quantity) {
        return TableValues.rowsOf(Scaling.class, rows).stream()
                .filter(row -> row.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }
}
