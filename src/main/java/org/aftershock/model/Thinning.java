package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.law.DetectionGap;
import org.aftershock.numeric.Vectors;

/**
 * Removes from a simulation the events that fall in a {@link DetectionGap}, as eq. S13 does.
 * Lost events still trigger, and still hide others.
 */
public record Thinning(
        @Key("Remove the events that a larger one has just hidden")
        boolean enabled,

        @Key("Distance within which an event hides others, km")
        double radiusKm)
        implements Serializable {
    public static final Thinning DEFAULTS = new Thinning(false, DetectionGap.RADIUS_KM);

    public Thinning {
        Require.positive("radius_km", radiusKm);
    }

    public Simulation apply(Simulation simulation) {
        return apply(simulation, DetectionGap.HELMSTETTER.offset());
    }

    /** The same with another G than Helmstetter's. */
    public Simulation apply(Simulation simulation, double g) {
        return enabled ? simulation.pick(recorded(simulation.events(), DetectionGap.withOffset(g))) : simulation;
    }

    /** Event i hides j for gap / (size of j) × (size of i), so a sweep need keep only those that can hide the least. */
    private int[] recorded(Events events, DetectionGap law) {
        long[] times = events.times();
        double[] places = events.places();
        double[] sizes = Vectors.map(events.magnitudes(), m -> law.hiddenDays(m, 0));
        double least = Arrays.stream(sizes).min().orElse(1);
        double gap = Time.MICROS_PER_DAY * law.hiddenDays(0, 0);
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
