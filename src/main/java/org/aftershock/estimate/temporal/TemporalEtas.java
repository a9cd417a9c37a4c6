package org.aftershock.estimate.temporal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.numeric.FisherScoring;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;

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

    /** In the coordinates of {@link TemporalLikelihood}. */
    private static final double[] LEAST = {0, -12, Math.log(OmoriMixture.LEAST_C_DAYS), 0, 0.2};

    private static final double[] MOST = {2, 1, Math.log(OmoriMixture.MOST_C_DAYS), 10, 5};
    private static final double[] LONGEST_STEPS = {0.3, 1, 1.5, 1, 0.4};
    private static final double[][] STARTS = {{0.05, 0, Math.log(0.03), 2.3, 1.1}, {0.2, -0.2, Math.log(0.002), 1, 1.2}
    };
    private static final int MOST_PASSES = 200;

    /** A search converges within a twentieth of an error. It then goes on until a step changes ln L by no more than rounding does. */
    private static final double ROUNDING_PER_TARGET = 1e-11;

    private static final double DIFFERENCE = 1e-5;

    /**
     * The lags ascend, and are all above 0.
     *
     * @param progress is told ln L after each pass over the events, by one thread at a time
     */
    public static TemporalEtas of(
            double[] lagsDays,
            double[] magnitudes,
            double mainshockMagnitude,
            LagWindow window,
            DoubleConsumer progress) {
        int[] rows = Rows.where(lagsDays.length, i -> lagsDays[i] <= window.endDays());
        if (rows.length < FEWEST_TARGETS || !(window.endDays() > window.startDays())) {
            return tooFew();
        }
        TemporalLikelihood likelihood = new TemporalLikelihood(
                Vectors.concat(new double[] {0}, Rows.pick(lagsDays, rows)),
                Vectors.concat(new double[] {0}, Vectors.of(rows, i -> magnitudes[i] - mainshockMagnitude)),
                window);
        if (likelihood.targets() < FEWEST_TARGETS) {
            return tooFew();
        }
        Function<double[], TemporalLikelihood.Point> pass = x -> {
            TemporalLikelihood.Point point = likelihood.at(x);
            synchronized (likelihood) {
                progress.accept(point.evaluation().value());
            }
            return point;
        };
        FisherScoring best = Stream.of(STARTS)
                .parallel()
                .map(start -> search(start, pass))
                .max(Comparator.comparingDouble(search -> search.best().value()))
                .orElseThrow();
        // By AIC, the four parameters of triggering must each gain 1.
        if (best.best().value() - likelihood.ofConstantRate() <= NAMES.size() - 1) {
            return none("the events show no triggering");
        }
        if (!best.hasConverged()) {
            return none("the search did not converge");
        }
        double change = Double.POSITIVE_INFINITY;
        for (int n = 0; n < MOST_PASSES && change > ROUNDING_PER_TARGET * likelihood.targets(); n++) {
            FisherScoring.Evaluation next = pass.apply(best.trial()).evaluation();
            change = Math.abs(next.value() - best.best().value());
            best.tell(next);
        }
        return atMaximum(best.point(), pass);
    }

    private static FisherScoring search(double[] start, Function<double[], TemporalLikelihood.Point> pass) {
        FisherScoring search = new FisherScoring(start, LEAST, MOST, LONGEST_STEPS);
        for (int n = 0; n < MOST_PASSES && !search.isDone(); n++) {
            search.tell(pass.apply(search.trial()).evaluation());
        }
        return search;
    }

    private static TemporalEtas tooFew() {
        return none("it needs " + FEWEST_TARGETS + " aftershocks in the window");
    }

    private static TemporalEtas none(String reason) {
        return new TemporalEtas(Map.of(), Double.NaN, List.of(reason));
    }

    /** Errors follow from the observed information by the delta method, with any coordinate on a bound held there. */
    private static TemporalEtas atMaximum(double[] x, Function<double[], TemporalLikelihood.Point> pass) {
        IntPredicate isFree = k -> x[k] > LEAST[k] && x[k] < MOST[k];
        int[] free = Rows.where(x.length, isFree);
        TemporalLikelihood.Point best = pass.apply(x);
        List<TemporalLikelihood.Point> moved = Arrays.stream(free)
                .parallel()
                .mapToObj(by -> {
                    double[] near = x.clone();
                    near[by] += DIFFERENCE;
                    return pass.apply(near);
                })
                .toList();
        double[][] information = new double[free.length][free.length];
        for (int a = 0; a < free.length; a++) {
            for (int b = 0; b < free.length; b++) {
                double fall = best.evaluation().gradient()[free[b]]
                        - moved.get(a).evaluation().gradient()[free[b]];
                information[a][b] += fall / (2 * DIFFERENCE);
                information[b][a] += fall / (2 * DIFFERENCE);
            }
        }
        double[][] covariance = Matrices.inverse(information);
        double[] found = best.parameters();
        Map<String, Measured> parameters = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            int parameter = k;
            double[] slopes = Vectors.of(moved, near -> (near.parameters()[parameter] - found[parameter]) / DIFFERENCE);
            double variance = isFree.test(k) ? Matrices.dot(slopes, Matrices.times(covariance, slopes)) : Double.NaN;
            parameters.put(NAMES.get(k), Measured.normal(found[k], Math.sqrt(variance)));
            if (!isFree.test(k)) {
                notes.add(
                        k == 0
                                ? "mu is 0: the data need no background"
                                : NAMES.get(k) + " rests on a bound of the search, so it is a limit and no estimate");
            }
        }
        return new TemporalEtas(parameters, best.evaluation().value(), notes);
    }
}
