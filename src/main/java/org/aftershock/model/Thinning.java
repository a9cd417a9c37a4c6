package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/**
 * Short-term aftershock incompleteness, eq. S13 (Helmstetter et al. 2006): t days after an event of magnitude M, events
 * under M − 4.5 − 0.75 log10 t go unrecorded. Lost events still trigger, and still hide others.
 */
public record Thinning(
        @Key("Remove the events that a larger one has just hidden")
        boolean enabled,

        @Key("Distance within which an event hides others, km")
        double radiusKm)
        implements Serializable {
    public static final Thinning DEFAULTS = new Thinning(false, 1000);

    private static final double MAGNITUDE_GAP = 4.5;
    private static final double DECAY = 0.75;

    public Thinning {
        Require.positive("radius_km", radiusKm);
    }

    public Simulation apply(Simulation simulation) {
        return apply(simulation, MAGNITUDE_GAP);
    }

    /** The same with another G than 4.5. */
    public Simulation apply(Simulation simulation, double g) {
        return enabled ? simulation.pick(recorded(simulation.events(), g)) : simulation;
    }

    /** Event i hides j for gap / (size of j) × (size of i), so a sweep need keep only those that can hide the least. */
    private int[] recorded(Events events, double g) {
        long[] times = events.times();
        double[] places = events.places();
        double[] sizes = Arrays.stream(events.magnitudes())
                .map(m -> Math.pow(10, m / DECAY))
                .toArray();
        double least = Arrays.stream(sizes).min().orElse(1);
        double gap = Time.MICROS_PER_DAY * Math.pow(10, -g / DECAY);
        int[] hiding = new int[times.length];
        int open = 0;
        boolean[] lost = new boolean[times.length];
        for (int j = 0; j < times.length; j++) {
            for (int k = 0; k < open && !lost[j]; ) {
                int i = hiding[k];
                long lag = times[j] - times[i];
                if (lag * least >= gap * sizes[i]) {
                    hiding[k] = hiding[--open];
                } else {
                    lost[j] = lag > 0
                            && lag * sizes[j] < gap * sizes[i]
                            && Sphere.arcKm(Sphere.chordSquared(places, 3 * i, places, 3 * j)) <= radiusKm;
                    k++;
                }
            }
            hiding[open++] = j;
        }
        return Rows.where(times.length, j -> !lost[j]);
    }
}
