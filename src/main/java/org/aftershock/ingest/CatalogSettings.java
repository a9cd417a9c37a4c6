package org.aftershock.ingest;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Records;
import org.aftershock.contract.Require;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/** The {@code catalog} section of a job: which files, how to read them, and which events to keep. */
public record CatalogSettings(
        @Key("Files, folders or globs") List<String> files,

        @Key("Spark SQL whose result is the catalog, instead of files") @Nullable
        String query,

        @Key("Events before this time are set aside") @Nullable
        Instant start,

        @Key("Events from this time on are set aside, and observation ends here; otherwise it ends at the last event")
        @Nullable
        Instant end,

        @Key("Smaller events are set aside") @Nullable Double minMagnitude,

        @Key("Shallower events are set aside, and so are those without a depth; km") @Nullable
        Double minDepthKm,

        @Key("Deeper events are set aside, and so are those without a depth; km") @Nullable
        Double maxDepthKm,

        @Key(
                "Events outside are set aside: {west, east, south, north}, {latitude, longitude, radius_km}, or a GeoJSON file of polygons")
        @Nullable
        StudyRegion region,

        @Key("Completeness magnitude: a number, a map from year or date to magnitude, or auto. Without it,"
                + " min_magnitude if that is set, else auto")
        @Nullable
        CompletenessSetting completeness,

        @Key("The format of every file; auto finds each file's from its content")
        String format,

        @Key("A table's columns: a list that names each in turn (skip for one not needed), or a map such as"
                + " {magnitude: ML} to a heading or a number from 1")
        @Nullable
        ColumnChoice columns,

        @Key("The zone of a table's times that carry none, such as Asia/Tokyo or +09:00; UTC without it") @Nullable
        String timeZone,

        @Key("The order of day and month in dates that end with the year; auto settles it from the whole column")
        DateOrder dateOrder,

        @Key("The meaning of a time that is written as one number")
        TimeFormat timeFormat,

        @Key("The unit of depths in tables, GeoJSON and QuakeML")
        DepthScale.Unit depthUnit,

        @Key("The direction in which those depths are positive")
        DepthScale.Positive depthPositive,

        @Key("The event types to keep, or [all]; an event of no stated type counts as an earthquake")
        List<String> eventTypes,

        @Key("The share of a file's rows that may be malformed; one row always may")
        double maxRejectShare,

        @Key("Warn of events that look like one earthquake reported twice")
        boolean warnOfDuplicates,

        @Key("{} makes one catalog of the entries of files, each being one source, in order of priority") @Nullable
        MergeRules merge,

        @Key(
                "Spans that were not observed: auto for those that are found, or a list such as [[2001-03-01, 2001-07-03]]")
        @Nullable
        OutageSetting outages)
        implements Serializable {
    public static final CatalogSettings DEFAULTS = new CatalogSettings(
            List.of(),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            Formats.AUTO,
            null,
            null,
            DateOrder.AUTO,
            TimeFormat.AUTO,
            DepthScale.Unit.AUTO,
            DepthScale.Positive.AUTO,
            List.of(EventTypes.EARTHQUAKE),
            0.01,
            true,
            null,
            null);

    public CatalogSettings {
        files = List.copyOf(files);
        Require.that(
                query == null || files.isEmpty(),
                "query",
                "takes the place of files, and files are named too. Give one of them; run, etas and update take a query");
        Require.that(
                query == null || merge == null,
                "merge",
                "needs files, one entry for each source, and cannot merge the rows of a query");
        eventTypes = List.copyOf(eventTypes);
        Require.that(start == null || end == null || end.isAfter(start), "end", "must be later than start, " + start);
        Require.finite("min_magnitude", minMagnitude);
        Require.within("min_depth_km", minDepthKm, -100, 1000);
        Require.within("max_depth_km", maxDepthKm, minDepthKm == null ? -100 : minDepthKm, 1000);
        Require.that(
                Formats.names().contains(format),
                "format",
                "must be one of " + String.join(", ", Formats.names()) + ", not '" + format + "'");
        zone(timeZone);
        Require.that(!eventTypes.isEmpty(), "event_types", "must name a type, such as [earthquake] or [all]");
        Require.within("max_reject_share", maxRejectShare, 0, 1);
    }

    public CatalogSettings withFiles(List<String> others) {
        return Records.with(this, "files", others);
    }

    /** The keys that decide which events are read from given files or rows. In a merge, the files' entries are the sources. */
    public CatalogSettings reading() {
        return without(List.of("query", "completeness", "outages")).withFiles(merge == null ? List.of() : files);
    }

    /** How one source of a merge is read. The filters wait for the merged events, whose records may lie on both sides of a limit. */
    public CatalogSettings ofSource() {
        return without(List.of("start", "end", "minMagnitude", "minDepthKm", "maxDepthKm", "region", "merge"));
    }

    private CatalogSettings without(List<String> components) {
        CatalogSettings rest = this;
        for (String component : components) {
            rest = Records.with(rest, component, null);
        }
        return rest;
    }

    /** For an input that is read as one source. */
    public void refuseMerge() {
        Require.that(
                merge == null,
                "catalog.merge",
                "has no sources to merge here. Merge them first, with 'aftershock merge'.");
    }

    /** The stated completeness, or else {@code min_magnitude}, or else auto. */
    public CompletenessSetting effectiveCompleteness() {
        if (completeness != null) {
            return completeness;
        }
        return minMagnitude != null
                ? new CompletenessSetting(minMagnitude, Collections.emptySortedMap())
                : CompletenessSetting.AUTO;
    }

    /** The completeness that the job asks for, given the counts of the events that were kept. */
    public Completeness completenessOf(MagnitudeCounts counts) {
        return effectiveCompleteness().of(counts);
    }

    /** Whether a time lies from start up to end. */
    boolean spans(long time) {
        return (start == null || time >= Time.micros(start)) && (end == null || time < Time.micros(end));
    }

    /** Which filter an event fails; empty if none. */
    public String whySetAside(long time, double latitude, double longitude, double depthKm, double magnitude) {
        if (!spans(time)) {
            return start != null && time < Time.micros(start) ? Accounting.BEFORE_START : Accounting.AFTER_END;
        }
        if (minMagnitude != null && !Magnitudes.reaches(magnitude, minMagnitude)) {
            return Accounting.TOO_SMALL;
        }
        if (region != null && !region.contains(latitude, longitude)) {
            return Accounting.OUTSIDE;
        }
        if (limitsDepth() && Double.isNaN(depthKm)) {
            return Accounting.NO_DEPTH;
        }
        if (minDepthKm != null && depthKm < minDepthKm) {
            return Accounting.TOO_SHALLOW;
        }
        return maxDepthKm != null && depthKm > maxDepthKm ? Accounting.TOO_DEEP : "";
    }

    boolean limitsDepth() {
        return minDepthKm != null || maxDepthKm != null;
    }

    public ReadingRules rules() {
        return new ReadingRules(columns, zone(timeZone), dateOrder, timeFormat);
    }

    private static @Nullable ZoneId zone(@Nullable String name) {
        return name == null ? null : Time.zone("time_zone", name);
    }
}
