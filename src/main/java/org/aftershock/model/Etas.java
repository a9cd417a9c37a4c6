package org.aftershock.model;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.OmoriUtsu;
import org.jspecify.annotations.Nullable;

/**
 * The epidemic-type aftershock sequence model, eqs. S1–S7: an event of magnitude m has a Poisson number of direct
 * aftershocks with mean k·10^(alpha (m − min)), at lags with density ∝ (t + c)^−p. The defaults are the paper's ETAS-2.
 * When p is at most 1 or differs between events, the lag law is cut at the catalog's span and normalised there.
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

        @Key("Growth of log10 of that offset with the parent's magnitude")
        double cGrowth,

        @Key("Gutenberg-Richter b-value") double b,
        @Key("Smallest magnitude") double minMagnitude,
        @Key("Largest magnitude") double maxMagnitude,
        @Key("Where and when untriggered events occur") Background background,
        @Key("How far aftershocks lie from their parent") DistanceLaw distance,

        @Key("Departures from the model, as real catalogs have them")
        Roughness roughness,

        @Key("Loss of small events just after large ones") Thinning thinning,
        @Key("Guards against a runaway cascade") Limits limits)
        implements Simulator {
    public static final Etas DEFAULTS = new Etas(
            0.18,
            0.88,
            1.1,
            0,
            10 / 86_400.0,
            0,
            1.08,
            2,
            9,
            Background.DEFAULTS,
            DistanceLaw.DEFAULTS,
            Roughness.DEFAULTS,
            Thinning.DEFAULTS,
            Limits.DEFAULTS);

    public Etas {
        Require.atLeast("k", k, 0);
        Require.within("alpha", alpha, 0, 5);
        Require.within("p", p, 0.1, 5);
        Require.within("p_slope", pSlope, -1, 1);
        Require.within("c_days", cDays, 1e-10, 1e4);
        Require.within("c_growth", cGrowth, 0, 2);
        Triggering.checkMagnitudes(b, minMagnitude, maxMagnitude);
        Require.that(
                roughness.groundKm() == null || background.smoothingKm() == Background.DEFAULTS.smoothingKm(),
                "background.smoothing_km",
                "has no effect beside roughness.ground_km. Leave out one of them");
    }

    /** This model with another productivity and magnitude law, and its own limit on the number of events. */
    public Etas with(double k, double alpha, double b, double minMagnitude, double maxMagnitude, int maxEvents) {
        return new Etas(
                k,
                alpha,
                p,
                pSlope,
                cDays,
                cGrowth,
                b,
                minMagnitude,
                maxMagnitude,
                background,
                distance,
                roughness,
                thinning,
                new Limits(maxEvents, limits.allowSupercritical()));
    }

    @Override
    public double branchingRatio() {
        return magnitudes().continuousBranchingRatio(k, alpha);
    }

    @Override
    public Simulation simulate(long seed, OptionalInt events, Events epicentres) {
        limits.check(branchingRatio(), "k, alpha or max_magnitude");
        Ground ground = roughness.ground(epicentres);
        Cascade cascade = cascade(background.days(), background.end(), ground, seed);
        return new BackgroundGenerator(background, magnitudes(), epicentres, ground, roughness.swarms(), cascade)
                .simulate(events, thinning);
    }

    /**
     * Grows cascades on the given events until the end time, with no border and no thinning. Any branching ratio is
     * taken. The given events are the result's parentless ones, under new ids, but for the share that swarms replace.
     * Aftershocks keep their depth.
     *
     * @param epicentres those whose faults {@link Roughness#groundKm} asks for
     * @throws TooManyEvents past the limit on events
     */
    public Simulation grow(Events roots, Events epicentres, long end, long seed) {
        long start = Arrays.stream(roots.times()).min().orElse(end);
        Cascade cascade = cascade(Time.days(end - start), end, roughness.ground(epicentres), seed);
        Swarms swarms = roughness.swarms();
        for (int i : roots.timeOrder()) {
            UnitVector place = UnitVector.at(roots.latitudes()[i], roots.longitudes()[i]);
            double lot = swarms.share() > 0 ? cascade.random().nextDouble() : 1;
            if (lot >= swarms.share()) {
                cascade.add(roots.times()[i], place, roots.depthsKm()[i], roots.magnitudes()[i]);
            } else if (lot < swarms.share() / swarms.events()) {
                swarms.add(cascade, roots.times()[i], place, roots.depthsKm()[i], magnitudes());
            }
        }
        cascade.grow(place -> true);
        return cascade.inTimeOrder();
    }

    private GutenbergRichter magnitudes() {
        return new GutenbergRichter(b, minMagnitude, maxMagnitude, 0);
    }

    private Cascade cascade(double spanDays, long end, @Nullable Ground ground, long seed) {
        return new Cascade(
                triggering(spanDays, roughness.productivityFactors(), 1, 0),
                (epicentre, magnitude, random) ->
                        roughness.clumps().gather(distance.around(epicentre, magnitude, ground, random), random),
                limits,
                end,
                seed);
    }

    /** The law of a parent whose productivity and p differ by so much from those of its magnitude. */
    private Triggering triggering(
            double spanDays, ToDoubleFunction<SplittableRandom> factors, double productivityFactor, double pOffset) {
        GutenbergRichter magnitudes = magnitudes();
        return new Triggering() {
            @Override
            public Triggering ofOneParent(SplittableRandom random) {
                return roughness.productivityScatter() == 0 && roughness.pScatter() == 0
                        ? this
                        : triggering(spanDays, factors, factors.applyAsDouble(random), roughness.pOffset(random));
            }

            @Override
            public double meanCount(double parent) {
                return productivityFactor * k * Math.pow(10, alpha * (parent - minMagnitude));
            }

            @Override
            public double magnitude(SplittableRandom random) {
                return magnitudes.draw(random);
            }

            @Override
            public double lagDays(double parent, double magnitude, SplittableRandom random) {
                double m = parent - minMagnitude;
                OmoriUtsu law = new OmoriUtsu(cDays * Math.pow(10, cGrowth * m), p + pOffset + pSlope * m);
                return pSlope == 0 && pOffset == 0 && p > 1
                        ? law.quantile(random.nextDouble())
                        : law.quantile(random.nextDouble(), spanDays);
            }
        };
    }
}
