package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.aftershock.catalog.Events;
import org.aftershock.contract.Key;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/** The ways in which a real catalog departs from ETAS. None of them makes p depend on magnitude. By default there is none. */
public record Roughness(
        @Key(
                "Put all events on the faults of the background catalog, mapped in cells of this size, km. It replaces background.smoothing_km")
        @Nullable
        Double groundKm,

        @Key("Standard deviation of log10 productivity between events of one magnitude")
        double productivityScatter,

        @Key("Standard deviation of p between events of one magnitude")
        double pScatter,

        @Key("Aftershocks that gather in patches") Clumps clumps,
        @Key("Untriggered events that come in bursts") Swarms swarms)
        implements Serializable {

    public static final Roughness DEFAULTS = new Roughness(null, 0, 0, Clumps.DEFAULTS, Swarms.DEFAULTS);

    /** Both scatters are normal, and cut off at this many standard deviations. */
    private static final double CUT = 2.5;

    public Roughness {
        Require.within("ground_km", groundKm, 0.02, 1000);
        Require.within("productivity_scatter", productivityScatter, 0, 1);
        Require.within("p_scatter", pScatter, 0, 0.3);
    }

    /**
     * One of the range of roughnesses over which a slope of p is judged, from nearly smooth to very rough. Its parts rise and
     * fall together, but loosely. Its lengths follow {@link #lengthKm}.
     */
    public static Roughness draw(double minMagnitude, SplittableRandom random) {
        double level = random.nextDouble();
        DoubleSupplier part = () -> Math.max(0, Math.min(1, level + 0.3 * random.nextGaussian()));
        double km = lengthKm(minMagnitude);
        return new Roughness(
                km * logUniform(0.4, 3, random),
                0.7 * part.getAsDouble(),
                0.15 * Math.max(0, random.nextDouble(-1, 1)),
                new Clumps(0.95 * part.getAsDouble(), km * logUniform(0.15, 1.5, random)),
                new Swarms(
                        0.55 * part.getAsDouble(),
                        logUniform(5, 40, random),
                        logUniform(10, 300, random),
                        km * logUniform(0.3, 3, random),
                        random.nextBoolean() ? null : random.nextDouble(0.9, 1.6)));
    }

    /** The size of the structures that a catalog resolves: 1 km from M 2.5, and 10 km from M 5. */
    public static double lengthKm(double minMagnitude) {
        return Math.pow(10, 0.4 * (minMagnitude - 2.5));
    }

    public static double logUniform(double least, double most, SplittableRandom random) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** The faults of these epicentres, or null if none are asked for. */
    @Nullable
    Ground ground(Events epicentres) {
        if (groundKm != null && epicentres.size() == 0) {
            throw Problem.GROUND_NEEDS_CATALOG.refusal();
        }
        return groundKm == null ? null : new Ground(epicentres, groundKm);
    }

    /** Draws each event's factor on its productivity. Their mean is 1, so the branching ratio stays. */
    ToDoubleFunction<SplittableRandom> productivityFactors() {
        double spread = productivityScatter * Math.log(10);
        double mean = Math.exp(spread * spread / 2) * shareWithinCut(spread) / shareWithinCut(0);
        return random -> spread == 0 ? 1 : Math.exp(spread * cutNormal(random)) / mean;
    }

    /** How far one event's p lies from that of its magnitude. */
    double pOffset(SplittableRandom random) {
        return pScatter == 0 ? 0 : pScatter * cutNormal(random);
    }

    private static double cutNormal(SplittableRandom random) {
        double value = random.nextGaussian();
        return Math.abs(value) <= CUT ? value : cutNormal(random);
    }

    private static double shareWithinCut(double mean) {
        return Erf.erf((-CUT - mean) / Math.sqrt(2), (CUT - mean) / Math.sqrt(2)) / 2;
    }
}
