package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Problem;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.aftershock.files.Location;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.formats.text.RowPosition;

/**
 * A whole catalog read into memory without Spark, by the same rules as a run.
 *
 * @param events in time order
 * @param formats the number of files of each format
 * @param remarks one for each guess that was made, and for each of the first few rejects
 * @param others none, unless they were asked for
 * @param columns for each layout of table, which column played each role
 * @param inputRows for each event, the place of its row among all that were read, from 0
 */
public record LoadedCatalog(
        Events events,
        Texts magnitudeTypes,
        Mechanisms mechanisms,
        Accounting accounting,
        SortedMap<String, Integer> formats,
        List<Warning> remarks,
        OtherColumns others,
        List<String> columns,
        int[] inputRows) {

    /** What messages call events that came from no file. */
    public static final String COLUMNS = "the columns";

    public static LoadedCatalog load(CatalogSettings settings) {
        return load(settings, RowCollector.freeHeapBytes());
    }

    public static LoadedCatalog withOtherColumns(CatalogSettings settings) {
        return load(settings, RowCollector.freeHeapBytes(), CatalogFile.Piece::withOtherCells);
    }

    static LoadedCatalog load(CatalogSettings settings, long heapBytes) {
        return load(settings, heapBytes, piece -> piece);
    }

    private static LoadedCatalog load(
            CatalogSettings settings, long heapBytes, UnaryOperator<CatalogFile.Piece> reading) {
        settings.refuseMerge();
        List<String> remarks = new ArrayList<>();
        SortedMap<String, Integer> formats = new TreeMap<>();
        Set<String> columns = new LinkedHashSet<>();
        RowCollector rows = new RowCollector(heapBytes);
        for (Location file : Inputs.expandLocal(settings.files())) {
            for (CatalogFile.Piece whole : CatalogFile.Piece.wholes(file, settings, remarks)) {
                formats.merge(whole.format(), 1, Integer::sum);
                columns.add(whole.columns());
                reading.apply(whole).read(rows);
            }
            rows.endFile(file.toString(), settings);
        }
        return of(rows, settings, formats, remarks, columns);
    }

    /** Events that a program holds, checked and filtered as a file's are. Their depths are in km, downwards. */
    public static LoadedCatalog of(int size, IntFunction<RawEvent> events, CatalogSettings settings) {
        settings.refuseMerge();
        RowCollector rows = new RowCollector(RowCollector.freeHeapBytes());
        RowChecks checks = new RowChecks(COLUMNS, new DepthScale(false, false), settings.eventTypes(), rows);
        for (int row = 0; row < size; row++) {
            checks.event(events.apply(row), RowPosition.of(row + 1L, ""));
        }
        rows.endFile(COLUMNS, settings);
        return of(rows, settings, new TreeMap<>(), new ArrayList<>(), Set.of());
    }

    public static LoadedCatalog of(TypedTable table, CatalogSettings settings) {
        List<ColumnBlock> blocks = table.blocks(settings);
        List<String> remarks = new ArrayList<>();
        TableReading reading = TableReading.of(
                table.origin(), table.headings(settings), TableSurvey.of(blocks.iterator()), settings, remarks);
        RowCollector rows = new RowCollector(RowCollector.freeHeapBytes());
        rows.read(blocks, reading.layout(), reading.checks(rows));
        rows.endFile(table.name(), settings);
        return of(
                rows,
                settings,
                new TreeMap<>(),
                remarks,
                Set.of(reading.layout().inWords()));
    }

    /** Some of the events, with the others set aside for the given reason. */
    public LoadedCatalog pick(int[] rows, String reason) {
        long left = (long) events.size() - rows.length;
        Accounting change = new Accounting(0, -left, new TreeMap<>(Map.of(reason, left)), 0, 0);
        return new LoadedCatalog(
                events.pick(rows),
                magnitudeTypes.pick(rows),
                mechanisms.pick(rows),
                accounting.merge(change),
                formats,
                remarks,
                others.pick(rows),
                columns,
                Rows.pick(inputRows, rows));
    }

    static List<Warning> ofReading(List<String> sentences) {
        return sentences.stream().map(Problem.READING::warning).collect(Collectors.toCollection(ArrayList::new));
    }

    private static LoadedCatalog of(
            RowCollector rows,
            CatalogSettings settings,
            SortedMap<String, Integer> formats,
            List<String> remarks,
            Set<String> columns) {
        DeduplicatedEvents deduplicated = DeduplicatedEvents.of(List.of(rows.block()), settings);
        Accounting accounting = rows.accounting().merge(deduplicated.accounting());
        if (accounting.read() == 1 && accounting.rejected() == 1) {
            throw new UserError(rows.firstRejects().get(0).sentence() + ". It is the only row: mend it.");
        }
        accounting.requireEvents(settings.files());
        remarks.addAll(accounting.warnings());
        rows.firstRejects().forEach(reject -> remarks.add(reject.sentence()));
        return new LoadedCatalog(
                deduplicated.events(),
                deduplicated.magnitudeTypes(),
                deduplicated.mechanisms(),
                accounting,
                formats,
                List.copyOf(ofReading(remarks)),
                rows.others().pick(deduplicated.rows()),
                columns.stream().filter(layout -> !layout.isEmpty()).toList(),
                Rows.pick(rows.inputRows(), deduplicated.rows()));
    }
}
