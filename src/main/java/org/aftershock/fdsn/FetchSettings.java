package org.aftershock.fdsn;

import java.io.Serializable;
import org.aftershock.catalog.Region;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.jspecify.annotations.Nullable;

/** The settings of a download: which events to ask for, and how long to keep trying. */
public record FetchSettings(
        @Key("usgs, geonet, ingv, emsc, scedc, isc, or the URL of any FDSN event service")
        String service,

        @Key("Only events in this box") @Nullable Region region,
        @Key("Only events at least this deep, km") @Nullable Double minDepthKm,
        @Key("Only events at most this deep, km") @Nullable Double maxDepthKm,

        @Key("Only events of at least this magnitude") @Nullable
        Double minMagnitude,

        @Key("The format to ask for; auto takes the one that serves best at each service")
        ReplyFormat format,

        @Key("The longest time window of one request, days; without it 31 at SCEDC and ISC, and 366 elsewhere")
        @Nullable
        Double windowDays,

        @Key("How long the service may stay silent, seconds; a whole reply may take ten times as long")
        double timeoutSeconds,

        @Key("How often a failed request is sent again") int retries,

        @Key("The longest wait before a retry, seconds; a service that asks for more ends the fetch")
        double maxWaitSeconds)
        implements Serializable {
    public static final FetchSettings DEFAULTS =
            new FetchSettings("usgs", null, null, null, null, ReplyFormat.AUTO, null, 120, 5, 600);

    /** The values of a request's {@code format}. */
    public enum ReplyFormat {
        AUTO,
        XML,
        TEXT,
        CSV
    }

    public FetchSettings {
        Service.of(service);
        Require.within("min_depth_km", minDepthKm, -100, 1000);
        Require.within("max_depth_km", maxDepthKm, minDepthKm == null ? -100 : minDepthKm, 1000);
        Require.within("min_magnitude", minMagnitude, -10, 10);
        Require.within("window_days", windowDays, 0.001, 1_000_000);
        Require.within("timeout_seconds", timeoutSeconds, 0.01, 86_400);
        Require.within("retries", retries, 0, 100);
        Require.within("max_wait_seconds", maxWaitSeconds, 0, 86_400);
    }
}
