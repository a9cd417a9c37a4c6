package org.aftershock.store.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aftershock.catalog.Texts;
import org.aftershock.files.Location;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ColumnPath;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Reads the flat columns of a Parquet file, one row group at a time. A column can be read once in each group. */
public final class ParquetColumns implements Closeable {
    /** What {@link #longs} gives for a null. */
    public static final long NULL = Long.MIN_VALUE;

    private final ParquetFileReader file;
    private final MessageType schema;
    private @Nullable ColumnReadStoreImpl group;
    private int rows;

    public ParquetColumns(Location location) throws IOException {
        file = ParquetFileReader.open(
                new LocationInput(location),
                HadoopReadOptions.builder(new Configuration(false)).build());
        schema = file.getFileMetaData().getSchema();
    }

    public MessageType schema() {
        return schema;
    }

    public long totalRows() {
        return file.getRecordCount();
    }

    /** How a flat column is stored in each row group. */
    public List<ColumnChunkMetaData> chunks(String name) {
        return file.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .filter(chunk -> chunk.getPath().equals(ColumnPath.get(name)))
                .toList();
    }

    /** The rows and the stored bytes of each row group. */
    public List<BlockMetaData> rowGroups() {
        return file.getRowGroups();
    }

    /** Fetches no other columns than these from now on. */
    public void only(String... names) {
        file.setRequestedSchema(new MessageType(
                schema.getName(), Stream.of(names).map(schema::getType).toList()));
    }

    /** Moves to the next row group, if there is one. */
    public boolean next() throws IOException {
        return open(file.readNextRowGroup());
    }

    /** Moves to a row group, unless it is empty. */
    public boolean moveTo(int group) throws IOException {
        return rowGroups().get(group).getRowCount() != 0 && open(file.readRowGroup(group));
    }

    private boolean open(@Nullable PageReadStore pages) {
        if (pages == null) {
            return false;
        }
        rows = Math.toIntExact(pages.getRowCount());
        group = new ColumnReadStoreImpl(
                pages,
                new DummyRecordConverter(schema).getRootConverter(),
                schema,
                file.getFileMetaData().getCreatedBy());
        return true;
    }

    public boolean has(String column) {
        return schema().containsField(column);
    }

    public int rows() {
        return rows;
    }

    /** Any numeric column, with NaN for a null. */
    public double[] doubles(String name) {
        double[] values = new double[rows];
        PrimitiveType.PrimitiveTypeName type =
                schema.getType(name).asPrimitiveType().getPrimitiveTypeName();
        scan(
                name,
                (row, reader) -> values[row] = reader == null
                        ? Double.NaN
                        : switch (type) {
                            case DOUBLE -> reader.getDouble();
                            case FLOAT -> Double.parseDouble(Float.toString(reader.getFloat()));
                            case INT32 -> reader.getInteger();
                            default -> (double) reader.getLong();
                        });
        return values;
    }

    /** An integer, timestamp or boolean column, as stored. */
    public long[] longs(String name) {
        return longs(name, new BitSet());
    }

    /** The same, for a column in which {@link #NULL} may be a value. It marks the rows that are null. */
    public long[] longs(String name, BitSet nulls) {
        long[] values = new long[rows];
        PrimitiveType.PrimitiveTypeName type =
                schema.getType(name).asPrimitiveType().getPrimitiveTypeName();
        scan(name, (row, reader) -> {
            nulls.set(row, reader == null);
            values[row] = reader == null
                    ? NULL
                    : switch (type) {
                        case BOOLEAN -> reader.getBoolean() ? 1 : 0;
                        case INT32 -> reader.getInteger();
                        default -> reader.getLong();
                    };
        });
        return values;
    }

    /** A column of strings or bytes, with an empty entry for a null. */
    public Texts texts(String name) {
        Texts.Builder values = new Texts.Builder();
        scan(name, (row, reader) -> {
            byte[] bytes = reader == null ? new byte[0] : reader.getBinary().getBytesUnsafe();
            values.add(bytes, 0, bytes.length);
        });
        return values.build();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void scan(String name, ValueReader cell) {
        ColumnDescriptor column = schema.getColumnDescription(new String[] {name});
        ColumnReader reader = Objects.requireNonNull(group, "call next() first").getColumnReader(column);
        int present = column.getMaxDefinitionLevel();
        for (int row = 0; row < rows; row++) {
            cell.take(row, reader.getCurrentDefinitionLevel() == present ? reader : null);
            reader.consume();
        }
    }

    private interface ValueReader {
        void take(int row, @Nullable ColumnReader reader);
    }
}
