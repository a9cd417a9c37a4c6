package org.aftershock.model;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.law.OmoriUtsu;

/**
 * Davidsen and Baiesi's self-similar model, eqs. S8–S12: aftershocks Δm smaller than their parent come at the rate 1 /
 * (τ (1 + t/c)^p) per unit of magnitude, with c = c0·10^(g Δm) and τ = τ0·10^(−z Δm). Their b-value is then g + z.
 * Magnitudes are drawn from that law directly, which is the paper's procedure with no discretisation.
 */
public record SelfSimilarModel(
        @Key("Omori-Utsu exponent") double p,

        @Key("Growth of log10 c with the parent's magnitude less the aftershock's")
        double g,

        @Key("Growth of log10 of the early rate with the same difference")
        double z,

        @Key("Time offset c at equal magnitudes, seconds") double c0Seconds,

        @Key("Inverse of the early rate at equal magnitudes, seconds")
        double tau0Seconds,

        @Key("Gutenberg-Richter b-value of the background") double b,
        @Key("Smallest magnitude") double minMagnitude,
        @Key("Largest magnitude") double maxMagnitude,
        @Key("Where and when untriggered events occur") Background background,
        @Key("How far aftershocks lie from their parent") DistanceLaw distance,
        @Key("Loss of small events just after large ones") Thinning thinning,
        @Key("Guards against a runaway cascade") Limits limits)
        implements Simulator {
    public static final SelfSimilarModel DEFAULTS = new SelfSimilarModel(
            1.15,
            0.66,
            0.24,
            210,
            1e4,
            1.08,
            2,
            9,
            Background.DEFAULTS,
            DistanceLaw.DEFAULTS,
            Thinning.DEFAULTS,
            Limits.DEFAULTS);

    public SelfSimilarModel {
        Require.within("p", p, 1.001, 5);
        Require.within("g", g, -3, 3);
        Require.within("z", z, -3, 3);
        Require.that(g + z > 0, "z", "must make g + z, the aftershocks' b-value, positive");
        Require.positive("c0_seconds", c0Seconds);
        Require.positive("tau0_seconds", tau0Seconds);
        Triggering.checkMagnitudes(b, minMagnitude, maxMagnitude);
    }

    @Override
    public double branchingRatio() {
        return aftershockMagnitudes().continuousBranchingRatio(k(), g + z);
    }

    @Override
    public Simulation simulate(long seed, OptionalInt events, Events epicentres) {
        limits.check(branchingRatio(), "c0_seconds or max_magnitude");
        Cascade cascade = new Cascade(triggering(), distance::around, limits, background.end(), seed);
        GutenbergRichter magnitudes = new GutenbergRichter(b, minMagnitude, maxMagnitude, 0);
        return new BackgroundGenerator(background, magnitudes, epicentres, null, Swarms.DEFAULTS, cascade)
                .simulate(events, thinning);
    }

    /** The K of eq. S9, less the aftershocks that would exceed the largest magnitude. */
    private double k() {
        return aftershockMagnitudes().shareKept() * c0Seconds / ((g + z) * tau0Seconds * (p - 1) * Math.log(10));
    }

    private GutenbergRichter aftershockMagnitudes() {
        return new GutenbergRichter(g + z, minMagnitude, maxMagnitude, 0);
    }

    private Triggering triggering() {
        GutenbergRichter magnitudes = aftershockMagnitudes();
        double k = k();
        return new Triggering() {
            @Override
            public double meanCount(double parent) {
                return k * Math.pow(10, (g + z) * (parent - minMagnitude));
            }

            @Override
            public double magnitude(SplittableRandom random) {
                return magnitudes.draw(random);
            }

            @Override
            public double lagDays(double parent, double magnitude, SplittableRandom random) {
                double cDays = c0Seconds / 86_400 * Math.pow(10, g * (parent - magnitude));
                return new OmoriUtsu(cDays, p).quantile(random.nextDouble());
            }
        };
    }
}
