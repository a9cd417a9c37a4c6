package org.aftershock.formats.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Place;
import org.aftershock.formats.text.Source;
import org.aftershock.formats.text.Timestamps;
import org.apache.parquet.schema.Type;

/** A Parquet table of events, the product's own or another. Its columns are found by name, as a text table's are. */
public final class ParquetEvents implements Format {
    private static final List<String> OWN_COLUMNS = List.of("event_id", "time", "depth_km", "magnitude_type");
    private static final int SAMPLE_ROWS = 500;

    @Override
    public String name() {
        return "parquet";
    }

    @Override
    public boolean recognises(String head) {
        return head.startsWith("PAR1");
    }

    @Override
    public EventReader open(Source source, ReadingRules rules, List<String> warnings) throws IOException {
        try (ParquetColumns file = checked(source, () -> new ParquetColumns(source.location()))) {
            List<String> names = file.schema().getFields().stream()
                    .filter(type -> type.isPrimitive() && !type.isRepetition(Type.Repetition.REPEATED))
                    .map(Type::getName)
                    .toList();
            List<String> wanted = Layout.headingsRead(names, rules);
            List<Fields> sample = new ArrayList<>();
            scan(file, source, names, wanted, row -> sample.add(Fields.of(row)) && sample.size() < SAMPLE_ROWS);
            return new Reader(names, wanted, Layout.of(names, sample, source, rules, warnings));
        }
    }

    private record Reader(List<String> names, List<String> wanted, Layout layout) implements EventReader {
        @Override
        public String name() {
            return "parquet";
        }

        @Override
        public DepthScale.Declared depths() {
            return names.containsAll(OWN_COLUMNS) ? DepthScale.Declared.KM_BY_STANDARD : layout.depths();
        }

        @Override
        public void read(Source source, EventSink sink) throws IOException {
            Timestamps times = layout.newTimeParser();
            RawEvent event = new RawEvent();
            long[] count = {0};
            try (ParquetColumns file = checked(source, () -> new ParquetColumns(source.location()))) {
                scan(file, source, names, wanted, row -> {
                    String fault = layout.parse(Fields.of(row), times, event);
                    Place place = new Row(++count[0], row);
                    if (fault == null) {
                        sink.event(event, place);
                    } else {
                        sink.reject(fault, place);
                    }
                    return sink.wantsMore();
                });
            }
        }
    }

    private record Row(long line, List<String> cells) implements Place {
        @Override
        public String text() {
            return String.join(",", cells);
        }
    }

    /** Hands on rows, with the cells that are not wanted left empty, until the taker has had enough. */
    private static void scan(
            ParquetColumns file,
            Source source,
            List<String> names,
            List<String> wanted,
            Predicate<List<String>> taker) {
        file.only(wanted.toArray(String[]::new));
        while (!wanted.isEmpty() && checked(source, file::next)) {
            List<IntFunction<String>> columns = new ArrayList<>();
            for (String name : names) {
                columns.add(wanted.contains(name) ? checked(source, () -> ParquetCells.of(file, name)) : row -> "");
            }
            for (int row = 0; row < file.rows(); row++) {
                List<String> cells = new ArrayList<>(columns.size());
                for (IntFunction<String> column : columns) {
                    cells.add(column.apply(row));
                }
                if (!taker.test(cells)) {
                    return;
                }
            }
        }
    }

    /** The Parquet library reports damage by every kind of exception. */
    private static <T> T checked(Source source, Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw source.refusal("is a Parquet file that is cut short, damaged or wrapped in gzip ("
                    + e.getClass().getSimpleName() + "). Copy or write it again.");
        }
    }
}
