package org.aftershock.job;

import java.io.Serializable;
import java.util.Optional;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.fdsn.FetchSettings;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.partition.stacking.MainshockArea;
import org.jspecify.annotations.Nullable;

/** Where {@code aftershock update} gets its events, and how much it keeps. The start, end and least magnitude are the catalog's. */
public record UpdateSettings(
        @Key("An FDSN service by name or URL; without one, update watches catalog.files") @Nullable
        String service,

        @Key(
                "The box to fetch; without it, the box around catalog.region, or else mainshocks.region. Make it the wider, since aftershocks count wherever they lie")
        @Nullable
        Region region,

        @Key("Fetch only events at most this deep, km") @Nullable
        Double maxDepthKm,

        @Key("How much of the time before the last fetch is fetched again whole, for revised and deleted events, days")
        double revisitDays,

        @Key("How many runs to keep") int keep,

        @Key("How long the service may stay silent, seconds")
        double timeoutSeconds,

        @Key("How often a failed request is sent again") int retries)
        implements Serializable {
    public static final UpdateSettings DEFAULTS = new UpdateSettings(
            null, null, null, 30, 5, FetchSettings.DEFAULTS.timeoutSeconds(), FetchSettings.DEFAULTS.retries());

    public UpdateSettings {
        Require.within("revisit_days", revisitDays, 0, 1e6);
        Require.atLeast("keep", keep, 1);
        if (service != null) {
            var unused = fetch(service, region, maxDepthKm, null, timeoutSeconds, retries);
        }
    }

    /** Empty if the job has no service. */
    public Optional<FetchSettings> fetchFor(CatalogSettings catalog, MainshockArea mainshocks) {
        StudyRegion studied = catalog.region();
        return Optional.ofNullable(service)
                .map(name -> fetch(
                        name,
                        region != null ? region : studied != null ? studied.bounds() : mainshocks.region(),
                        maxDepthKm,
                        catalog.minMagnitude(),
                        timeoutSeconds,
                        retries));
    }

    private static FetchSettings fetch(
            String service,
            @Nullable Region region,
            @Nullable Double maxDepthKm,
            @Nullable Double minMagnitude,
            double timeoutSeconds,
            int retries) {
        FetchSettings usual = FetchSettings.DEFAULTS;
        return new FetchSettings(
                service,
                region,
                null,
                maxDepthKm,
                minMagnitude,
                usual.format(),
                usual.windowDays(),
                timeoutSeconds,
                retries,
                usual.maxWaitSeconds());
    }
}
