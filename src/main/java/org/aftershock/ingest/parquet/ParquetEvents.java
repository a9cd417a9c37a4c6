package org.aftershock.ingest.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.UserError;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.aftershock.store.parquet.ParquetColumns;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.schema.Type;

/** A Parquet table of events, the product's own or another. Its columns are found by name, as a text table's are. */
public final class ParquetEvents implements Format {

    private static final int SAMPLE_ROWS = 500;
    private static final int MAX_CELL_BYTES = 1 << 20;
    private static final String NOT_PLAIN = "is nested, or holds neither numbers, times nor text";

    @Override
    public String name() {
        return "parquet";
    }

    @Override
    public boolean recognises(String head) {
        return head.startsWith("PAR1");
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        if (!recognises(source.head())) {
            throw source.refusal("is not Parquet. Leave catalog.format out.");
        }
        if (source.packing() != TextSource.Packing.PLAIN || source.member() != null) {
            throw source.refusal("is a Parquet file wrapped in gzip, bzip2, xz or zip. Unpack it.");
        }
        try (ParquetColumns file = checked(source, () -> new ParquetColumns(source.location()))) {
            List<String> names = file.schema().getFields().stream()
                    .filter(ParquetEvents::isPlain)
                    .map(Type::getName)
                    .toList();
            List<String> wanted = Layout.headingsRead(names, rules);
            wanted.forEach(name -> requireUnpackable(file, name, source));
            List<Fields> sample = new ArrayList<>();
            scan(file, source, names, wanted, row -> sample.add(Fields.of(row)) && sample.size() < SAMPLE_ROWS);
            List<String> others = file.schema().getFields().stream()
                    .filter(type -> !isPlain(type))
                    .map(Type::getName)
                    .toList();
            Layout.headingsRead(others, rules)
                    .forEach(name -> warnings.add("the column '" + name + "' is not read: it " + NOT_PLAIN));
            try {
                return new Reader(
                        name(), names, wanted, Layout.of(names, sample, source, rules, warnings), file.totalRows());
            } catch (UserError unfit) {
                throw others.isEmpty()
                        ? unfit
                        : new UserError(unfit.getMessage() + " Each of its other columns (" + String.join(", ", others)
                                + ") " + NOT_PLAIN + "; to use one, write its values as plain columns.");
            }
        }
    }

    private static boolean isPlain(Type type) {
        return type.isPrimitive()
                && !type.isRepetition(Type.Repetition.REPEATED)
                && ParquetCells.canRead(type.asPrimitiveType());
    }

    private static void requireUnpackable(ParquetColumns file, String name, TextSource source) {
        for (ColumnChunkMetaData chunk : file.chunks(name)) {
            String codec = chunk.getCodec().getHadoopCompressionCodecClassName();
            if (codec != null && ParquetEvents.class.getResource("/" + codec.replace('.', '/') + ".class") == null) {
                throw source.refusal("is a Parquet file compressed with " + chunk.getCodec()
                        + ", which cannot be unpacked here. Write it again with snappy, zstd or gzip.");
            }
            if (chunk.getTotalUncompressedSize() / MAX_CELL_BYTES > chunk.getValueCount()) {
                throw source.refusal(
                        "has values of over 1 MB in the column '" + name + "'. Check that it is the right file.");
            }
        }
    }

    private record Reader(String name, List<String> names, List<String> wanted, Layout layout, long rows)
            implements EventReader {
        @Override
        public EventReader withOtherCells() {
            return new Reader(name(), names, names, layout.withOtherCells(), rows);
        }

        @Override
        public List<TextSource> rowGroups(TextSource source) throws IOException {
            try (ParquetColumns file = checked(source, () -> new ParquetColumns(source.location()))) {
                return groupsOf(file, source);
            }
        }

        @Override
        public long mostRows(TextSource source) {
            return rows;
        }

        @Override
        public String columns() {
            return layout.inWords();
        }

        @Override
        public DepthScale.Declared depths() {
            return layout.depths();
        }

        @Override
        public void read(TextSource source, EventSink sink) throws IOException {
            Timestamps times = layout.newTimeParser();
            RawEvent event = new RawEvent();
            long[] count = {source.firstLine() - 1};
            try (ParquetColumns file = checked(source, () -> new ParquetColumns(source.location()))) {
                scan(file, source, names, wanted, row -> {
                    sink.row(event, layout.parse(Fields.of(row), times, event), new Row(++count[0], row));
                    return sink.wantsMore();
                });
            }
        }
    }

    private record Row(long line, List<String> cells) implements RowPosition {
        @Override
        public String text() {
            return String.join(",", cells);
        }
    }

    /** Each row group as a part of the file. Its start is a sum of sizes, since some writers get the offsets wrong. */
    private static List<TextSource> groupsOf(ParquetColumns file, TextSource source) throws IOException {
        List<TextSource> groups = new ArrayList<>();
        long size = source.location().size();
        long from = 0;
        long rows = 0;
        for (BlockMetaData group : file.rowGroups()) {
            groups.add(source.part(from, size, rows + 1));
            from += Math.max(0, Math.min(group.getCompressedSize(), size - 1 - from));
            rows += group.getRowCount();
        }
        return groups;
    }

    /** Hands on rows, with the cells that are not wanted left empty, until the taker has had enough. */
    private static void scan(
            ParquetColumns file,
            TextSource source,
            List<String> names,
            List<String> wanted,
            Predicate<List<String>> taker) {
        file.only(wanted.toArray(String[]::new));
        List<TextSource> groups = checked(source, () -> groupsOf(file, source));
        for (int group : Rows.where(
                groups.size(),
                k -> groups.get(k).from() >= source.from() && groups.get(k).from() < source.to())) {
            if (wanted.isEmpty() || !checked(source, () -> file.moveTo(group))) {
                continue;
            }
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
    private static <T> T checked(TextSource source, Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw source.refusal("is a Parquet file that is cut short or damaged ("
                    + e.getClass().getSimpleName() + "). Copy or write it again.");
        }
    }
}
