package org.aftershock.model;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.aftershock.catalog.Time;
import org.aftershock.law.GutenbergRichter;

/**
 * The ETAS model in the form that is fitted, as a simulator. Like the likelihood, it knows no border: aftershocks fall
 * wherever the distance kernel puts them.
 *
 * @param perDay the rate of background events
 * @param magnitudeStep the step to which magnitudes are rounded; 0 if they are continuous
 */
public record FitSimulator(
        double perDay,
        BackgroundDensity background,
        EtasKernels kernels,
        double b,
        double minMagnitude,
        double maxMagnitude,
        double magnitudeStep)
        implements Serializable {

    /** The mean number of direct aftershocks within ten years. */
    public double branchingRatio() {
        return kernels.branchingRatio(magnitudes());
    }

    GutenbergRichter magnitudes() {
        return new GutenbergRichter(b, minMagnitude, maxMagnitude, magnitudeStep);
    }

    /**
     * A catalog between two times that has no history, so that its rate is low at first.
     *
     * @throws UserError if the model is supercritical, or the catalog passes the limit on events
     */
    public Simulation simulate(long start, long end, Limits limits, long seed) {
        limits.check(branchingRatio(), "k or alpha under etas.fixed");
        double days = Time.days(end - start);
        Cascade cascade = new Cascade(
                triggering(days),
                (epicentre, magnitude, random) -> {
                    SpaceKernel kernel = kernels.space(magnitude - minMagnitude);
                    return () -> kernel.draw(epicentre, random);
                },
                limits,
                end,
                seed);
        SplittableRandom random = cascade.random();
        cascade.expect(perDay * days);
        for (double arrival = cascade.exponential(); arrival < perDay * days; arrival += cascade.exponential()) {
            cascade.add(
                    random.nextLong(start, end),
                    background.draw(random).place(),
                    Double.NaN,
                    magnitudes().draw(random));
        }
        cascade.grow(place -> true);
        return cascade.inTimeOrder();
    }

    /** Lags are drawn from the pure Omori-Utsu law up to the span, and then thinned by the taper. */
    private Triggering triggering(double spanDays) {
        Map<TimeKernel, Double> untapered = new HashMap<>();
        return new Triggering() {
            @Override
            public double meanCount(double parent) {
                double m = parent - minMagnitude;
                return kernels.productivity(m)
                        * untapered.computeIfAbsent(
                                kernels.time(Math.rint(100 * m) / 100),
                                law -> law.untapered().integral(spanDays) / law.integral(0, TimeKernel.HORIZON_DAYS));
            }

            @Override
            public double magnitude(SplittableRandom random) {
                return magnitudes().draw(random);
            }

            @Override
            public double lagDays(double parent, double magnitude, SplittableRandom random) {
                TimeKernel law = kernels.time(Math.rint(100 * (parent - minMagnitude)) / 100);
                double lag = law.untapered().quantile(random.nextDouble(), spanDays);
                return law.keeps(lag, random) ? lag : Double.POSITIVE_INFINITY;
            }
        };
    }
}
