package org.aftershock.estimate.temporal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.NewtonMaximizer;

/**
 * The fit of λ(t) = μ + Σ K·exp(α·(Mᵢ − M))·(t − tᵢ + c)^−p to one sequence, whose mainshock has the magnitude M. Every event
 * from the mainshock on triggers, and those within the window are the targets.
 *
 * @param parameters mu, K, c, alpha and p, with times in days and α per natural logarithm; none if there is no fit
 * @param notes what to know before using them, or why there is no fit
 */
public record TemporalEtas(Map<String, Measured> parameters, double logLikelihood, List<String> notes) {
    public static final List<String> NAMES = List.of("mu", "K", "c", "alpha", "p");

    private static final int FEWEST_TARGETS = 30;

    /** The coordinates are the background's share of the targets, ln of the triggered share, ln c, α and p. */
    private static final double[] LEAST = {0, -12, Math.log(TemporalLikelihood.LEAST_C_DAYS), 0, 0.2};

    private static final double[] MOST = {2, 1, Math.log(100), 10, 5};
    private static final double[][] STARTS = {{0.05, 0, Math.log(0.03), 2.3, 1.1}, {0.2, -0.2, Math.log(0.002), 1, 1.2}
    };

    /** The lags ascend, and are all above 0. */
    public static TemporalEtas of(double[] lagsDays, double[] magnitudes, double mainshockMagnitude, LagWindow window) {
        int[] rows = Rows.where(lagsDays.length, i -> lagsDays[i] <= window.endDays());
        if (rows.length < FEWEST_TARGETS || !(window.endDays() > window.startDays())) {
            return tooFew();
        }
        TemporalLikelihood likelihood = new TemporalLikelihood(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Rows.pick(lagsDays, rows)))
                        .toArray(),
                DoubleStream.concat(
                                DoubleStream.of(0),
                                Arrays.stream(rows).mapToDouble(i -> magnitudes[i] - mainshockMagnitude))
                        .toArray(),
                window);
        int targets = likelihood.targets();
        if (targets < FEWEST_TARGETS) {
            return tooFew();
        }
        UnaryOperator<double[]> values = x -> new double[] {
            x[0] * targets / (window.endDays() - window.startDays()),
            Math.exp(x[1]) * targets / likelihood.triggeredPerK(Math.exp(x[2]), x[3], x[4]),
            Math.exp(x[2]),
            x[3],
            x[4]
        };
        NewtonMaximizer search = new NewtonMaximizer(
                x -> {
                    double[] v = values.apply(x);
                    return likelihood.at(v[0], v[1], v[2], v[3], v[4]);
                },
                LEAST,
                MOST);
        NewtonMaximizer.Optimum best = Stream.of(STARTS)
                .map(start -> search.from(start, 1e-9))
                .max(Comparator.comparingDouble(NewtonMaximizer.Optimum::value))
                .orElseThrow();
        if (!best.converged()) {
            return new TemporalEtas(Map.of(), Double.NaN, List.of("the search did not converge"));
        }
        if (best.point()[1] <= LEAST[1] + 1) {
            return new TemporalEtas(Map.of(), Double.NaN, List.of("the events show no triggering"));
        }
        return atMaximum(best, search.information(best.point()), values);
    }

    private static TemporalEtas tooFew() {
        return new TemporalEtas(
                Map.of(), Double.NaN, List.of("it needs " + FEWEST_TARGETS + " aftershocks in the window"));
    }

    /** Errors follow from the observed information by the delta method, with any coordinate on a bound held there. */
    private static TemporalEtas atMaximum(
            NewtonMaximizer.Optimum best, double[][] information, UnaryOperator<double[]> values) {
        double[] x = best.point();
        IntPredicate isFree = k -> x[k] > LEAST[k] && x[k] < MOST[k];
        int[] free = Rows.where(x.length, isFree);
        double[][] covariance = Matrices.inverse(Matrices.select(information, free));
        double[] found = values.apply(x);
        Map<String, Measured> parameters = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            int parameter = k;
            double[] slopes = Arrays.stream(free)
                    .mapToDouble(by -> {
                        double[] moved = x.clone();
                        moved[by] += 1e-6;
                        return (values.apply(moved)[parameter] - found[parameter]) / 1e-6;
                    })
                    .toArray();
            parameters.put(
                    NAMES.get(k),
                    Measured.normal(
                            found[k],
                            isFree.test(k)
                                    ? Math.sqrt(Matrices.dot(slopes, Matrices.times(covariance, slopes)))
                                    : Double.NaN));
            if (!isFree.test(k)) {
                notes.add(
                        k == 0
                                ? "mu is 0: the data need no background"
                                : NAMES.get(k) + " rests on a bound of the search, so it is a limit and no estimate");
            }
        }
        return new TemporalEtas(parameters, best.value(), notes);
    }
}
