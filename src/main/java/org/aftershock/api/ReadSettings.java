package org.aftershock.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.contract.Records;
import org.aftershock.contract.Require;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Settings;
import org.jspecify.annotations.Nullable;

/**
 * How a catalog is read and which events are kept: the {@code catalog} keys of a job.
 *
 * @param otherColumns whether a table's unused columns are kept, to be written out again
 */
public record ReadSettings(CatalogSettings keys, boolean otherColumns) {
    public static final ReadSettings DEFAULTS = new ReadSettings(CatalogSettings.DEFAULTS, false);

    /** Also the completeness, unless that is set. */
    public ReadSettings withMinMagnitude(double magnitude) {
        return with("minMagnitude", magnitude);
    }

    public ReadSettings withStart(Instant start) {
        return with("start", start);
    }

    /** Observation ends here, and otherwise at the last event. */
    public ReadSettings withEnd(Instant end) {
        return with("end", end);
    }

    public ReadSettings withRegion(double west, double east, double south, double north) {
        return with("region", new StudyRegion.Box(new Region(west, east, south, north)));
    }

    /** Events without a depth are set aside too. */
    public ReadSettings withMinDepthKm(double depthKm) {
        return with("minDepthKm", depthKm);
    }

    /** Events without a depth are set aside too. */
    public ReadSettings withMaxDepthKm(double depthKm) {
        return with("maxDepthKm", depthKm);
    }

    /** The magnitude from which the catalog holds every event. */
    public ReadSettings withCompleteness(double magnitude) {
        Require.within("completeness", magnitude, -10, 10);
        return with("completeness", CompletenessSetting.from(magnitude));
    }

    /** Which spans were not observed: auto for those that are found, or a list such as {@code [[2001-03-01, 2001-07-03]]}. */
    public ReadSettings withOutages(String spans) {
        return withKey("outages", spans);
    }

    /** Any other key, written as in a job: {@code withKey("time_zone", "Asia/Tokyo")}. */
    public ReadSettings withKey(String key, String value) {
        Require.that(!key.matches("files|query"), key, "is no setting here: give the inputs to read");
        return new ReadSettings(Settings.change(keys, "catalog", key, value), otherColumns);
    }

    public ReadSettings withOtherColumns(boolean kept) {
        return new ReadSettings(keys, kept);
    }

    CatalogSettings of(List<String> inputs) {
        Require.that(!inputs.isEmpty(), "the inputs", "must name a file, folder or glob");
        return keys.withFiles(inputs);
    }

    /** Refuses what only a file's text can obey. */
    CatalogSettings withoutFiles() {
        Map<String, @Nullable Object> given = Settings.keys(keys);
        Map<String, @Nullable Object> defaults = Settings.keys(CatalogSettings.DEFAULTS);
        for (String key : List.of(
                "format", "columns", "time_zone", "date_order", "time_format", "depth_unit", "depth_positive")) {
            Require.that(Objects.equals(given.get(key), defaults.get(key)), key, "is for files, and not for columns");
        }
        return keys;
    }

    private ReadSettings with(String component, Object value) {
        return new ReadSettings(Records.with(keys, component, value), otherColumns);
    }
}
