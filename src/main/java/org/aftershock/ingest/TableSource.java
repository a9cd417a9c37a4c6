package org.aftershock.ingest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Parts;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.formats.text.Timestamps;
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

    private record Reading(
            String input, Layout layout, DepthScale depths, List<String> eventTypes, double rejectShare, long rows)
            implements Serializable {}

    /** Reads the blocks once now, and once more for {@link #pieces}. */
    public static TableSource of(
            Name name, List<String> headings, Parts<Iterator<ColumnBlock>> blocks, CatalogSettings settings) {
        TableSurvey survey =
                blocks.count() == 0 ? null : blocks.aggregate((part, own) -> TableSurvey.of(own), TableSurvey::merge);
        if (survey == null || survey.rows() == 0) {
            throw name.refusal("has no rows.");
        }
        List<String> guesses = new ArrayList<>();
        List<Fields> sample = survey.sample().values().stream().map(Fields::of).toList();
        Layout layout = Layout.of(headings, sample, name, settings.rules(), guesses);
        RawEvent event = new RawEvent();
        Timestamps times = layout.newTimeParser();
        double[] depths = sample.stream()
                .mapToDouble(row -> layout.parse(row, times, event) == null ? DepthScale.evidence(event) : Double.NaN)
                .filter(depth -> !Double.isNaN(depth))
                .toArray();
        Reading reading = new Reading(
                name.text,
                layout,
                DepthScale.of(layout.depths(), depths, settings.depthUnit(), settings.depthPositive(), guesses),
                settings.eventTypes(),
                settings.maxRejectShare(),
                survey.rows());
        return new TableSource(
                List.of(new Manifest.Input(name.text, "table", 0, survey.checksum(headings))),
                guesses.stream().map(guess -> name.text + ": " + guess).toList(),
                BYTES_PER_ROW * survey.rows(),
                blocks.map((part, own) -> List.of(new Partition(reading, own))));
    }

    private record Partition(Reading reading, Iterator<ColumnBlock> blocks) implements RowPiece {
        @Override
        public String input() {
            return reading.input;
        }

        @Override
        public RejectLimit rejectLimit() {
            return new RejectLimit(reading::rows, reading.rejectShare);
        }

        @Override
        public void read(RowSink sink, RejectLimit limit) {
            EventSink checks = new RowChecks(reading.input, reading.depths, reading.eventTypes, limit.before(sink));
            blocks.forEachRemaining(block -> reading.layout.read(block, 0, checks));
        }
    }
}
