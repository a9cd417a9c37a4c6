package org.aftershock.etas;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rounding;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.model.TimeKernel;
import org.aftershock.numeric.Matrices;

/** The likelihood of a fit without gaps, from its definition: every pair of events, and no bins, trees or samples. */
final class AllPairs {
    static final List<String> NAMES =
            List.of("mu_per_day", "k", "alpha", "c", "p", "p_slope", "tau", "d", "gamma", "rho");
    private static final int TAU = 6;

    private final EtasRuns run;
    private final String model;
    private final Events events;
    private final double[] places;
    private final double[] background;
    private final MinDistance.ByYear minDistance;
    private final long start;
    private final long end;
    private final double minMagnitude;
    private final int[] targets;

    /** How far a fit lies from the maximum: in its worst parameter, in errors, and in ln L per target. */
    record Distance(double errors, double logLikelihood) {}

    /** The shape of the background is taken from the fit. */
    AllPairs(EtasRuns run, String model) {
        this.run = run;
        this.model = model;
        events = run.events();
        minMagnitude = run.setup().minMagnitude();
        places = events.places();
        double[] intensities = run.column(EtasEventRow.Block::intensities);
        double[] shares = run.column(EtasEventRow.Block::backgroundProbabilities);
        double perDay = run.parameter("constant-p", "mu_per_day").value();
        background = IntStream.range(0, events.size())
                .mapToDouble(i -> intensities[i] * shares[i] / perDay)
                .toArray();
        minDistance = MinDistance.AUTO.in(Rounding.of(events));
        start = Time.micros(run.setup().start());
        end = Time.micros(run.setup().end());
        targets = Rows.where(events.size(), i -> events.times()[i] >= start && events.times()[i] <= end);
    }

    /** In the order of the names, with 1/τ for τ. */
    double[] fitted() {
        return NAMES.stream()
                .mapToDouble(name -> {
                    Double value = name.equals("p_slope") && model.equals("constant-p")
                            ? null
                            : run.parameter(model, name).value();
                    return value == null ? 0 : name.equals("tau") ? 1 / value : value;
                })
                .toArray();
    }

    /** By one step of Newton's method from the fit. An infinite τ is freed if the likelihood would gain by that. */
    Distance fromMaximum() {
        double[] at = fitted();
        double[] logs = logIntensities(at);
        double expected = expected(at);
        double[][] scores = new double[targets.length][at.length];
        double[] gradient = new double[at.length];
        for (int k = 0; k < at.length; k++) {
            double[] moved = at.clone();
            double step = 1e-6 * (at[k] != 0 ? at[k] : k == TAU ? 1e-4 : 1);
            moved[k] += step;
            double[] other = logIntensities(moved);
            gradient[k] = -(expected(moved) - expected) / step;
            for (int i = 0; i < logs.length; i++) {
                scores[i][k] = (other[i] - logs[i]) / step;
                gradient[k] += scores[i][k];
            }
        }
        double[][] information = new double[at.length][at.length];
        Stream.of(scores).forEach(score -> Matrices.addOuter(information, score, 1));
        int[] free = Rows.where(at.length, k -> at[k] != 0 || (k == TAU && gradient[k] > 0));
        double[][] covariance = Matrices.inverse(Matrices.select(information, free));
        double[] move = Matrices.times(covariance, Rows.pick(gradient, free));
        double maximum = Arrays.stream(logs).sum() - expected + Matrices.dot(move, Rows.pick(gradient, free)) / 2;
        return new Distance(
                IntStream.range(0, free.length)
                        .mapToDouble(k -> Math.abs(move[k]) / Math.sqrt(covariance[k][k]))
                        .max()
                        .orElseThrow(),
                (run.parameter(model, "log_likelihood").value() - maximum) / targets.length);
    }

    /** For an event, what each earlier one adds to its intensity at the fit. */
    IntFunction<double[]> terms() {
        double[] at = fitted();
        double[][] factors = factors(at);
        return event -> terms(at, factors, event);
    }

    /** (Σ ln λ(t) − ∫λ) per target, with λ integrated over the plane. */
    double temporalScore() {
        double[] at = fitted();
        double[] factors = IntStream.range(0, events.size())
                .mapToDouble(j -> productivity(at, j))
                .toArray();
        double sum = Arrays.stream(targets)
                .mapToDouble(i -> Math.log(at[0]
                        + IntStream.range(0, i)
                                .filter(j -> events.times()[j] < events.times()[i])
                                .mapToDouble(j ->
                                        factors[j] * law(at, j).shape(Time.days(events.times()[i] - events.times()[j])))
                                .sum()))
                .sum();
        return (sum - expected(at)) / targets.length;
    }

    private double[] logIntensities(double[] at) {
        double[][] factors = factors(at);
        return Arrays.stream(targets)
                .parallel()
                .mapToDouble(i -> Math.log(at[0] * background[i]
                        + Arrays.stream(terms(at, factors, i)).sum()))
                .toArray();
    }

    /** For each event, the constant in front of its term, and its D. */
    private double[][] factors(double[] at) {
        double[] areas = IntStream.range(0, events.size())
                .mapToDouble(j -> at[7] * Math.pow(10, at[8] * excess(j)))
                .toArray();
        return new double[][] {
            IntStream.range(0, areas.length)
                    .mapToDouble(j -> productivity(at, j) * at[9] * Math.pow(areas[j], at[9]) / Math.PI)
                    .toArray(),
            areas
        };
    }

    private double[] terms(double[] at, double[][] factors, int i) {
        double[] terms = new double[Rows.firstAtLeast(events.times(), events.times()[i])];
        double least = minDistance.km(events.times()[i]);
        for (int j = 0; j < terms.length; j++) {
            double days = Time.days(events.times()[i] - events.times()[j]);
            double km = Math.max(least, Sphere.arcKm(Sphere.chordSquared(places, 3 * i, places, 3 * j)));
            terms[j] = factors[0][j]
                    * Math.exp(-days * at[TAU]
                            - (at[4] + at[5] * excess(j)) * Math.log(days + at[3])
                            - (1 + at[9]) * Math.log(km * km + factors[1][j]));
        }
        return terms;
    }

    private double expected(double[] at) {
        return at[0] * Time.days(end - start)
                + IntStream.range(0, Rows.firstAtLeast(events.times(), end))
                        .mapToDouble(j -> productivity(at, j)
                                * law(at, j)
                                        .integral(
                                                Time.days(Math.max(0, start - events.times()[j])),
                                                Time.days(end - events.times()[j])))
                        .sum();
    }

    private double productivity(double[] at, int j) {
        return at[1] * Math.pow(10, at[2] * excess(j)) / law(at, j).integral(0, 3652.5);
    }

    private TimeKernel law(double[] at, int j) {
        return new TimeKernel(at[3], at[4] + at[5] * excess(j), at[TAU]);
    }

    private double excess(int j) {
        return events.magnitudes()[j] - minMagnitude;
    }
}
