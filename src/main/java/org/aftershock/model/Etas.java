package org.aftershock.model;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/**
 * The epidemic-type aftershock sequence model, eqs. S1–S7: an event of magnitude m has a Poisson number of direct
 * aftershocks with mean k·10^(alpha (m − min)), at lags with density ∝ (t + c)^−p. The defaults are the paper's ETAS-2.
 * When p is at most 1 or changes with magnitude, the lag law is cut at the catalog's span and normalised there.
 */
public record Etas(
        @Key("Mean number of direct aftershocks of an event of the smallest magnitude")
        double k,

        @Key("Growth of log10 of that number with magnitude")
        double alpha,

        @Key("Omori-Utsu exponent of a parent of the smallest magnitude")
        double p,

        @Key("Growth of p with the parent's magnitude") double pSlope,
        @Key("Omori-Utsu time offset, days") double cDays,
        @Key("Gutenberg-Richter b-value") double b,
        @Key("Smallest magnitude") double minMagnitude,
        @Key("Largest magnitude") double maxMagnitude,
        @Key("Where and when untriggered events occur") Background background,
        @Key("How far aftershocks lie from their parent") DistanceLaw distance,
        @Key("Loss of small events just after large ones") Thinning thinning,
        @Key("Guards against a runaway cascade") Limits limits)
        implements Simulator {
    public static final Etas DEFAULTS = new Etas(
            0.18,
            0.88,
            1.1,
            0,
            10 / 86_400.0,
            1.08,
            2,
            9,
            Background.DEFAULTS,
            DistanceLaw.DEFAULTS,
            Thinning.DEFAULTS,
            Limits.DEFAULTS);

    public Etas {
        Require.atLeast("k", k, 0);
        Require.within("alpha", alpha, 0, 5);
        Require.within("p", p, 0.1, 5);
        Require.within("p_slope", pSlope, -1, 1);
        Require.within("c_days", cDays, 1e-10, 1e4);
        GutenbergRichter.check(b, minMagnitude, maxMagnitude);
    }

    /** This model with another productivity and magnitude law, and its own limit on the number of events. */
    public Etas with(double k, double alpha, double b, double minMagnitude, double maxMagnitude, int maxEvents) {
        return new Etas(
                k,
                alpha,
                p,
                pSlope,
                cDays,
                b,
                minMagnitude,
                maxMagnitude,
                background,
                distance,
                thinning,
                new Limits(maxEvents, limits.allowSupercritical()));
    }

    @Override
    public double branchingRatio() {
        return k * magnitudes().meanProductivity(alpha);
    }

    @Override
    public Simulation simulate(long seed, OptionalInt events, Events epicentres) {
        limits.check(branchingRatio(), "k, alpha or max_magnitude");
        Cascade cascade = new Cascade(triggering(background.days()), distance::around, limits, background.end(), seed);
        return new BackgroundGenerator(background, magnitudes(), epicentres, cascade).simulate(events, thinning);
    }

    /**
     * Grows cascades on the given events until the end time, with no border and no thinning. Any branching ratio is
     * taken. The given events are the result's parentless ones, under new ids; aftershocks keep their depth.
     *
     * @throws TooManyEvents past the limit on events
     */
    public Simulation grow(Events roots, long end, long seed) {
        long start = Arrays.stream(roots.times()).min().orElse(end);
        Cascade cascade = new Cascade(triggering(Time.days(end - start)), distance::around, limits, end, seed);
        for (int i : roots.timeOrder()) {
            UnitVector place = UnitVector.at(roots.latitudes()[i], roots.longitudes()[i]);
            cascade.add(roots.times()[i], place, roots.depthsKm()[i], roots.magnitudes()[i]);
        }
        cascade.grow(place -> true);
        return cascade.inTimeOrder();
    }

    private GutenbergRichter magnitudes() {
        return new GutenbergRichter(b, minMagnitude, maxMagnitude);
    }

    private Triggering triggering(double spanDays) {
        GutenbergRichter magnitudes = magnitudes();
        return new Triggering() {
            @Override
            public double meanCount(double parent) {
                return k * Math.pow(10, alpha * (parent - minMagnitude));
            }

            @Override
            public double magnitude(SplittableRandom random) {
                return magnitudes.draw(random);
            }

            @Override
            public double lagDays(double parent, double magnitude, SplittableRandom random) {
                return pSlope == 0 && p > 1
                        ? Triggering.omoriLag(cDays, p, random.nextDouble())
                        : Triggering.omoriLag(
                                cDays, p + pSlope * (parent - minMagnitude), spanDays, random.nextDouble());
            }
        };
    }
}
