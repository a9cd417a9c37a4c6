package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.law.GutenbergRichter;
import org.jspecify.annotations.Nullable;

/**
 * Untriggered events that come in bursts, as fluids or slow slip drive them. A swarm's mean size is exponentially
 * distributed, and its rate rises and falls as t·exp(−2t/T), where T is its mean lag. Its events trigger as any others do.
 */
public record Swarms(
        @Key("Share of the untriggered events that come in swarms")
        double share,

        @Key("Mean number of events in a swarm") double events,

        @Key("Mean lag within the slowest swarm, days; the others spread evenly over the two decades below")
        double days,

        @Key("Standard deviation of the scatter about a swarm's centre, km")
        double km,

        @Key("b-value of the swarms; by default the catalog's") @Nullable
        Double b)
        implements Serializable {

    public static final Swarms DEFAULTS = new Swarms(0, 12, 50, 1, null);

    public Swarms {
        Require.within("share", share, 0, 1);
        Require.within("events", events, 1, 1e6);
        Require.within("days", days, 1e-3, 1e5);
        Require.within("km", km, 0, 1000);
        Require.within("b", b, 0.1, 5);
    }

    /** Adds one swarm, as far as it comes before the cascade's end. The law is that of the catalog's other magnitudes. */
    void add(Cascade cascade, long onset, UnitVector centre, double depthKm, GutenbergRichter law) {
        SplittableRandom random = cascade.random();
        GutenbergRichter magnitudes = b == null ? law : new GutenbergRichter(b, law.min(), law.max(), 0);
        double meanLag = days * Math.pow(10, random.nextDouble(-2, 0));
        double size = events * cascade.exponential();
        for (double arrival = cascade.exponential(); arrival < size; arrival += cascade.exponential()) {
            long time = onset + Time.micros(meanLag * (cascade.exponential() + cascade.exponential()) / 2);
            if (time < cascade.end()) {
                cascade.add(time, centre.scattered(km, random), depthKm, magnitudes.draw(random));
            }
        }
    }
}
