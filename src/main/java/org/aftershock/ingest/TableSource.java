package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.store.Manifest;

/**
 * A program's table or a query's result. Its columns, units and share of rejects are settled once for the whole table, by
 * the rules for a file, so nothing depends on how its rows are partitioned.
 */
public record TableSource(List<Manifest.Input> inputs, List<String> warnings, long bytes, Parts<List<RowPiece>> pieces)
        implements CatalogSource {
    private static final int BYTES_PER_ROW = 80;

    /** The name by which messages call a table. */
    public record Name(String text) implements RowOrigin {
        @Override
        public UserError refusal(String problem) {
            return new UserError("The " + text + " " + problem);
        }

        @Override
        public String path() {
            return "";
        }
    }

    /** Reads the blocks once now, and once more for {@link #pieces}. */
    public static TableSource of(
            Name name, List<String> headings, Parts<Iterator<ColumnBlock>> blocks, CatalogSettings settings) {
        TableSurvey survey = blocks.count() == 0
                ? TableSurvey.of(Collections.emptyIterator())
                : blocks.aggregate((part, own) -> TableSurvey.of(own), TableSurvey::merge);
        List<String> warnings = new ArrayList<>();
        TableReading reading = TableReading.of(name, headings, survey, settings, warnings);
        return new TableSource(
                List.of(new Manifest.Input(name.text, "table", 0, survey.checksum(headings))),
                warnings,
                BYTES_PER_ROW * survey.rows(),
                blocks.map((part, own) -> List.of(new Partition(reading, own))));
    }

    /** A table in memory, handed to the engine's tasks. */
    public static TableSource of(TypedTable table, Engine engine, CatalogSettings settings) {
        return of(
                table.origin(),
                table.headings(settings),
                engine.tasks(table.blocks(settings))
                        .map((part, block) -> List.of(block).iterator()),
                settings);
    }

    private record Partition(TableReading reading, Iterator<ColumnBlock> blocks) implements RowPiece {
        @Override
        public String input() {
            return reading.input();
        }

        @Override
        public RejectLimit rejectLimit() {
            return reading.rejectLimit();
        }

        @Override
        public void read(RowSink sink, RejectLimit limit) {
            EventSink checks = reading.checks(limit.before(sink));
            blocks.forEachRemaining(block -> reading.layout().read(block, 0, checks));
        }
    }
}
