package org.aftershock.api;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.OutageSearch;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Records;
import org.aftershock.contract.Require;
import org.aftershock.contract.Warning;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.Inputs;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.ingest.SequenceFile;
import org.aftershock.ingest.TypedTable;
import org.aftershock.partition.layout.Overview;
import org.aftershock.report.NumberText;
import org.jspecify.annotations.Nullable;

/**
 * An earthquake catalog in memory, in time order, on which each call does what the command of its name does. It never
 * changes, so threads may share it. A fault that the caller can mend throws {@link org.aftershock.contract.UserError}.
 */
public final class Catalog {
    private final LoadedCatalog loaded;
    private final CatalogSettings settings;
    private final String source;
    private volatile @Nullable MagnitudeCounts counts;

    Catalog(LoadedCatalog loaded, CatalogSettings settings, String source) {
        this.source = source;
        this.loaded = loaded;
        this.settings = settings;
    }

    /** Reads local files, folders or globs, in any format that the commands read. */
    public static Catalog read(String... inputs) {
        return read(ReadSettings.DEFAULTS, List.of(inputs));
    }

    public static Catalog read(ReadSettings settings, List<String> inputs) {
        CatalogSettings keys = settings.of(inputs);
        MergeRules merge = keys.merge();
        if (merge != null) {
            Catalog merged = merge(settings, inputs, new MergeSettings(merge)).merged();
            return settings.otherColumns()
                    ? merged
                    : new Catalog(Records.with(merged.loaded, "others", OtherColumns.NONE), keys, merged.source);
        }
        return new Catalog(
                settings.otherColumns() ? LoadedCatalog.withOtherColumns(keys) : LoadedCatalog.load(keys),
                keys,
                inputs.size() > 2
                        ? inputs.size() + " files"
                        : String.join(" and ", Lists.map(inputs, NumberText::fileName)));
    }

    /** Reads each input as one source, in order of priority, and merges them. The settings' filters apply to the merged events. */
    public static Merging merge(ReadSettings settings, List<String> inputs, MergeSettings how) {
        CatalogSettings keys = settings.of(inputs);
        how.rules().requireSources(inputs.size());
        Inputs.bySource(inputs, Inputs::local);
        return new Merging(
                Lists.map(inputs, input -> LoadedCatalog.load(keys.ofSource().withFiles(List.of(input)))),
                Inputs.sourceNames(inputs),
                how.rules(),
                keys);
    }

    /** Merges catalogs that were each read in their own way, by their names and in the map's order of priority. The filters apply to the merged events. */
    public static Merging merge(ReadSettings filters, Map<String, Catalog> sources, MergeSettings how) {
        return new Merging(
                Lists.map(sources.values(), Catalog::loaded),
                List.copyOf(sources.keySet()),
                how.rules(),
                filters.keys());
    }

    /** Checks and filters a program's own events as it would a file's. */
    public static Catalog of(ReadSettings settings, EventColumns columns) {
        CatalogSettings keys = settings.withoutFiles();
        return new Catalog(LoadedCatalog.of(columns.times().length, columns::event, keys), keys, LoadedCatalog.COLUMNS);
    }

    /** Reads a program's table as it would a file's. The Python package calls it, and {@link TypedTable} is internal. */
    public static Catalog of(ReadSettings settings, TypedTable table) {
        return new Catalog(LoadedCatalog.of(table, settings.keys()), settings.keys(), "the " + table.name());
    }

    public Events events() {
        return loaded.events();
    }

    /** For each event, the place of its row in the input, from 0. */
    public int[] inputRows() {
        return loaded.inputRows().clone();
    }

    /** One for each event, and empty where the input gives none. */
    public Texts magnitudeTypes() {
        return loaded.magnitudeTypes();
    }

    /** By the events' rows. */
    public Mechanisms mechanisms() {
        return loaded.mechanisms();
    }

    /** The unused columns of the input's tables, if the settings asked for them. */
    public OtherColumns otherColumns() {
        return loaded.others();
    }

    /** What became of the rows that were read. */
    public Accounting accounting() {
        return loaded.accounting();
    }

    /** The guesses that were made in reading, and the first rejected rows. Of the results, only an inspection repeats them. */
    public List<Warning> warnings() {
        return loaded.remarks();
    }

    /** What would spoil any analysis: placeholders for magnitudes, and earthquakes that are listed twice. */
    public List<Warning> flaws() {
        return Lists.concat(magnitudeCounts().warnings(), duplicatesIn(events()));
    }

    /** Writes {@code id,time,latitude,longitude,depth,mag}, and the other columns if they were read. */
    public void writeCsv(Appendable out) throws IOException {
        CatalogCsv.write(events(), loaded.others(), out);
    }

    public Inspection inspect() {
        return Inspection.of(this);
    }

    public Declustering decluster(DeclusterSettings how) {
        return Declustering.of(this, how);
    }

    public Recurrence recurrence(RecurrenceSettings how) {
        return new Recurrence(this, how);
    }

    /** Up to so many of the clusters with the most events. */
    public SequenceList sequences(DeclusterSettings how, int top) {
        Require.atLeast("top", top, 1);
        LocalClusters clusters = LocalClusters.of(this, how);
        return new SequenceList(how.method(), this, clusters.largest(top), clusters.warnings());
    }

    /** Fits the decay of a mainshock's sequence. With none named, all events after the largest are taken for its aftershocks. */
    public DecayFit fit(FitSettings how) {
        String mainshock = how.mainshock();
        return mainshock == null
                ? new Sequence(source(), SequenceFile.of(events(), List.of(), settings)).fit(how)
                : DecayFit.of(source(), FitInput.of(MainshockCut.of(this, mainshock, how), how), how);
    }

    /** @throws IOException if the run that is named as the prior cannot be read */
    public Forecast forecast(ForecastSettings how) throws IOException {
        return Forecast.of(this, how);
    }

    LoadedCatalog loaded() {
        return loaded;
    }

    /** Some of the events, with the others set aside for the given reason. */
    Catalog pick(int[] rows, String reason) {
        return new Catalog(loaded.pick(rows, reason), settings, source);
    }

    /** The tables from which a page draws where and when the events lie. */
    List<Record> overview() {
        return Overview.of(LocalClusters.distribute(events()));
    }

    /** Counted once, for all calls. */
    MagnitudeCounts magnitudeCounts() {
        MagnitudeCounts known = counts;
        if (known == null) {
            known = MagnitudeCounts.of(events());
            counts = known;
        }
        return known;
    }

    /** The events that have a type of magnitude, by that type. */
    SortedMap<String, Long> countByType() {
        SortedMap<String, Long> types = new TreeMap<>();
        for (int i = 0; i < events().size(); i++) {
            types.merge(magnitudeTypes().get(i), 1L, Long::sum);
        }
        types.remove("");
        return types;
    }

    /** Those that are found, whatever the settings say. */
    List<Outages.OutageRow> outages() {
        long[] times = events().times();
        return OutageSearch.of(events(), Completeness.estimated(magnitudeCounts()), times[0], times[times.length - 1])
                .rows();
    }

    CatalogSettings settings() {
        return settings;
    }

    /** The stated end, or else the last event. */
    long observedUntil() {
        Instant stated = settings.end();
        return stated == null ? events().times()[events().size() - 1] : Time.micros(stated);
    }

    List<Warning> duplicatesIn(Events events) {
        return settings.warnOfDuplicates() ? LikelyDuplicates.warnings(events) : List.of();
    }

    /** What a page calls the input. */
    String source() {
        return source;
    }
}
