package org.aftershock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/**
 * Reasenberg and Jones's (1989) model of one sequence, as the USGS issues it. Only the productivity a is uncertain.
 *
 * @param days how long the sequence has been observed
 * @param recorded its aftershocks so far that reach the completeness of their time
 */
public record ReasenbergJones(
        GenericModel generic, Detection detection, double magnitude, double days, int recorded, Evidence evidence)
        implements SequenceModel {
    /** The values that a can take. */
    static final double[] GRID =
            IntStream.rangeClosed(-450, -50).mapToDouble(k -> k / 100.0).toArray();

    private static final double BAYESIAN_FROM_DAYS = 3 / 24.0;

    /** With so many aftershocks the ranges are narrow, and under this completeness an error in b can outweigh them. */
    private static final int MANY_RECORDED = 100;

    private static final double SMALLEST_SAFE = 2.75;

    /** What the weights of a come from. */
    public enum Evidence {
        GENERIC,
        SEQUENCE_SPECIFIC,
        BAYESIAN
    }

    /**
     * @param evidence null for what the USGS publishes: the generic model in the first three hours, and then the Bayesian one
     * @param radiusKm of a circle about the epicentre; null for the USGS's circle
     */
    public record Forecaster(
            GenericModel generic,
            @Nullable Evidence evidence,
            @Nullable Double radiusKm) implements SequenceForecaster {
        @Override
        public SequenceForecast issue(ObservedCatalog catalog, int named, long issued, Detection detection) {
            Events events = catalog.events();
            AftershockZone zone = radiusKm == null
                    ? AftershockZone.of(events, named, issued, detection)
                    : AftershockZone.about(events, named, radiusKm);
            return issue(catalog, new FollowedSequence(named, named, zone), issued, detection);
        }

        SequenceForecast issue(ObservedCatalog catalog, FollowedSequence sequence, long issued, Detection detection) {
            Events events = catalog.events();
            int mainshock = sequence.mainshock();
            double days = Time.days(issued - events.times()[mainshock]);
            ReasenbergJones model = new ReasenbergJones(
                    generic,
                    detection,
                    events.magnitudes()[mainshock],
                    days,
                    detection
                            .aftershocks(events, mainshock, sequence.zone(), issued)
                            .size(),
                    Objects.requireNonNullElse(
                            evidence, days < BAYESIAN_FROM_DAYS ? Evidence.GENERIC : Evidence.BAYESIAN));
            return new SequenceForecast(
                    this,
                    catalog,
                    mainshock,
                    sequence,
                    issued,
                    detection,
                    model,
                    issued > catalog.until()
                            ? List.of(Problem.CATALOG_ENDS_BEFORE_ISSUE.warning(Time.days(issued - catalog.until())))
                            : List.of());
        }
    }

    public ReasenbergJones by(Evidence other) {
        return new ReasenbergJones(generic, detection, magnitude, days, recorded, other);
    }

    @Override
    public CountDistribution counts(double least, double fromDays, double toDays) {
        double unit = generic.count(magnitude, least, fromDays, toDays);
        return new PoissonMixture(
                weights(), Arrays.stream(GRID).map(a -> Math.pow(10, a) * unit).toArray());
    }

    @Override
    public Parameters parameters() {
        return new Parameters(productivity(), generic.b(), Measured.normal(generic.p(), 0), generic.c());
    }

    @Override
    public double completeness(double lagDays) {
        return detection.completeness(magnitude, lagDays);
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (evidence == Evidence.GENERIC) {
            return warnings;
        }
        double least = detection.least(magnitude);
        if (least < SMALLEST_SAFE && recorded >= MANY_RECORDED) {
            warnings.add(Problem.B_EXTRAPOLATED.warning(Magnitudes.rounded(least), generic.b(), 3));
        }
        double a = productivity().value();
        if (a <= GRID[0] || a >= GRID[GRID.length - 1]) {
            warnings.add(Problem.PRODUCTIVITY_AT_LIMIT.warning(a));
        }
        return warnings;
    }

    /** The likeliest a, and the standard deviation of a. */
    private Measured productivity() {
        double[] weights = weights();
        double mean = Matrices.dot(weights, GRID);
        return Measured.normal(
                GRID[
                        IntStream.range(0, GRID.length)
                                .reduce((best, k) -> weights[k] > weights[best] ? k : best)
                                .orElseThrow()],
                Math.sqrt(Matrices.dot(
                        weights,
                        Arrays.stream(GRID).map(a -> (a - mean) * (a - mean)).toArray())));
    }

    private double[] weights() {
        double sigma = generic.sigma(magnitude);
        double exposure = detection.recorded(generic, magnitude, days);
        double[] logs = Arrays.stream(GRID)
                .map(a -> (evidence == Evidence.SEQUENCE_SPECIFIC ? 0 : -Math.pow((a - generic.a()) / sigma, 2) / 2)
                        + (evidence == Evidence.GENERIC ? 0 : recorded * a * Math.log(10) - Math.pow(10, a) * exposure))
                .toArray();
        double top = Arrays.stream(logs).max().orElseThrow();
        double sum = Arrays.stream(logs).map(log -> Math.exp(log - top)).sum();
        return Arrays.stream(logs).map(log -> Math.exp(log - top) / sum).toArray();
    }
}
