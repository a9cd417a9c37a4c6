package org.aftershock.forecast;

import java.io.Serializable;
import java.time.Instant;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.jspecify.annotations.Nullable;

/** The {@code forecast} section of a job. */
public record RegionForecastSettings(
        @Key("The length of an ETAS forecast, days; without it a run issues none") @Nullable
        Double days,

        @Key("Its start; by default the end of observation") @Nullable
        Instant at,

        @Key("The number of catalogs to simulate") int catalogs,

        @Key(
                "The largest magnitude that can occur; by default one unit above the largest up to etas.end, and at most 9.6")
        @Nullable
        Double maxMagnitude,

        @Key("A simulated catalog is stopped at this many events")
        int maxEvents,

        @Key("With this section, each active sequence gets a forecast of its own, which needs no ETAS fit") @Nullable
        ActiveSequences sequences)
        implements Serializable {
    public static final RegionForecastSettings DEFAULTS =
            new RegionForecastSettings(null, null, 10_000, null, 100_000, null);

    public RegionForecastSettings {
        if (days != null) {
            Require.within("days", days, 0.001, 3652.5);
        }
        Require.within("catalogs", catalogs, 100, 1_000_000);
        if (maxMagnitude != null) {
            Require.within("max_magnitude", maxMagnitude, -5, 10);
        }
        Require.within("max_events", maxEvents, 10, 10_000_000);
    }

    /** The same, with the two keys that the forecasts of sequences use. */
    public RegionForecastSettings withSequences(@Nullable Instant start, ActiveSequences active) {
        return new RegionForecastSettings(days, start, catalogs, maxMagnitude, maxEvents, active);
    }
}
