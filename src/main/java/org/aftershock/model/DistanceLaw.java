package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of the distance r from a parent to its aftershock (Davidsen and Baiesi, eqs. S6 and S7). With u = 1
 * + (r/L)^(gamma + 1), where L is half the parent's rupture length, the density is ∝ r^gamma·u^−(1 + q/(gamma + 1)) up
 * to the crossover distance. Beyond it the exponent d replaces q, and the density is continuous there.
 */
public record DistanceLaw(
        @Key("Exponent of the rise at short distances") double gamma,
        @Key("Exponent of the decay up to the crossover") double q,
        @Key("Exponent of the decay beyond the crossover") double d,
        @Key("Distance at which d replaces q, km") double crossoverKm,
        @Key("Rupture length at magnitude 0, km") double l0Km,

        @Key("Growth of log10 of the rupture length with magnitude")
        double sigma,

        @Key("Measure from a random point on a randomly oriented rupture, not from the epicentre")
        boolean alongRupture)
        implements Serializable {
    public static final DistanceLaw DEFAULTS = new DistanceLaw(1, 0.6, 0.6, 10, 0.02, 0.45, false);

    public DistanceLaw {
        Require.within("gamma", gamma, 0, 5);
        Require.within("q", q, 0.1, 10);
        Require.within("d", d, 0.1, 10);
        Require.within("crossover_km", crossoverKm, 1e-3, 20_000);
        Require.within("l0_km", l0Km, 1e-6, 1000);
        Require.within("sigma", sigma, 0, 1);
    }

    /** Draws the places of one parent's aftershocks. The rupture's strike is drawn once. */
    Supplier<UnitVector> around(UnitVector epicentre, double magnitude, SplittableRandom random) {
        return around(epicentre, magnitude, null, random);
    }

    /** The same, in the directions that the ground favours, if there is one. */
    Supplier<UnitVector> around(
            UnitVector epicentre, double magnitude, @Nullable Ground ground, SplittableRandom random) {
        double halfKm = l0Km * Math.pow(10, sigma * magnitude) / 2;
        double strike = random.nextDouble(2 * Math.PI);
        double power = gamma + 1;
        double atCrossover = 1 + Math.pow(crossoverKm / halfKm, power);
        double beyond = Math.pow(atCrossover, -q / power);
        double near = 1 - beyond;
        double far = beyond * q / d;
        return () -> {
            double mass = random.nextDouble() * (near + far);
            double u = mass < near
                    ? Math.pow(1 - mass, -power / q)
                    : atCrossover * Math.pow(1 - random.nextDouble(), -power / d);
            UnitVector source = alongRupture ? epicentre.moved(halfKm * random.nextDouble(-1, 1), strike) : epicentre;
            double km = halfKm * Math.pow(u - 1, 1 / power);
            return ground == null ? source.moved(km, random.nextDouble(2 * Math.PI)) : ground.step(source, km, random);
        };
    }
}
