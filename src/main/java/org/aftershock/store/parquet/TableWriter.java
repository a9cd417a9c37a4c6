package org.aftershock.store.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.files.Location;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one Parquet file. The file takes its name only when it is finished, so a task that dies or runs twice leaves
 * no part of one. Closing an unfinished writer discards its file.
 */
public final class TableWriter implements CellWriter, Closeable {
    private static final long ROW_GROUP_BYTES = 32 << 20;

    private final Schema schema;
    private final Schema.Field[] fields;
    private final Location target;
    private final Location attempt;
    private final ParquetWriter<TableWriter> parquet;
    private final boolean[] present;
    private final long[] numbers;
    private final Binary[] texts;
    private int column;
    private long rows;
    private boolean closed;

    public TableWriter(Schema schema, Location target, Location attempts) throws IOException {
        this.schema = schema;
        this.target = target;
        fields = schema.fields().toArray(Schema.Field[]::new);
        attempt = attempts.resolve(UUID.randomUUID().toString());
        present = new boolean[fields.length];
        numbers = new long[fields.length];
        texts = new Binary[fields.length];
        Builder builder = new Builder(new LocationOutput(attempt), schema)
                .withConf(new Configuration(false))
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .withDictionaryEncoding(false);
        for (Schema.Field field : fields) {
            if (field.type() == Schema.Kind.STRING && !field.name().endsWith("_id")) {
                builder.withDictionaryEncoding(field.name(), true);
            }
        }
        parquet = builder.build();
    }

    @Override
    public void text(Texts values, int i) {
        expect(Schema.Kind.STRING);
        texts[column] = Binary.fromConstantByteArray(values.bytes(), values.starts()[i], values.length(i));
        next(values.length(i) > 0 || !fields[column].nullable());
    }

    @Override
    public void number(double value) {
        expect(Schema.Kind.DOUBLE);
        numbers[column] = Double.doubleToRawLongBits(value);
        next(Double.isFinite(value));
    }

    @Override
    public void whole(long value) {
        put(Schema.Kind.LONG, value);
    }

    @Override
    public void time(long micros) {
        put(Schema.Kind.TIMESTAMP, micros);
    }

    @Override
    public void flag(boolean value) {
        put(Schema.Kind.BOOLEAN, value ? 1 : 0);
    }

    @Override
    public void endRow() throws IOException {
        if (column != fields.length) {
            throw new IllegalStateException("a row of " + schema.table() + " has " + column + " cells");
        }
        parquet.write(this);
        column = 0;
        rows++;
    }

    public void row(Record row) throws IOException {
        for (Object value : Schema.cells(row)) {
            if (value instanceof String text) {
                expect(Schema.Kind.STRING);
                texts[column] = Binary.fromString(text);
                next(true);
            } else if (value instanceof Double number) {
                number(number);
            } else if (value instanceof Long number) {
                whole(number);
            } else if (value instanceof Boolean truth) {
                flag(truth);
            } else if (value instanceof Instant time) {
                time(Time.micros(time));
            } else {
                next(false);
            }
        }
        endRow();
    }

    public long rows() {
        return rows;
    }

    public Written finish() throws IOException {
        closed = true;
        parquet.close();
        long bytes = attempt.size();
        attempt.finishAs(target);
        return Written.of(schema.table(), rows, bytes);
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            parquet.close();
            attempt.delete();
        }
    }

    private void put(Schema.Kind kind, long value) {
        expect(kind);
        numbers[column] = value;
        next(true);
    }

    private void expect(Schema.Kind kind) {
        if (column == fields.length || fields[column].type() != kind) {
            throw new IllegalStateException(
                    "cell " + (column + 1) + " of " + schema.table() + " is not of type " + kind);
        }
    }

    private void next(boolean hasValue) {
        if (!hasValue && !fields[column].nullable()) {
            throw new IllegalStateException(schema.table() + "." + fields[column].name() + " must have a finite value");
        }
        present[column++] = hasValue;
    }

    private void writeTo(RecordConsumer out) {
        out.startMessage();
        for (int k = 0; k < fields.length; k++) {
            if (present[k]) {
                out.startField(fields[k].name(), k);
                switch (fields[k].type()) {
                    case DOUBLE -> out.addDouble(Double.longBitsToDouble(numbers[k]));
                    case LONG, TIMESTAMP -> out.addLong(numbers[k]);
                    case BOOLEAN -> out.addBoolean(numbers[k] != 0);
                    case STRING -> out.addBinary(texts[k]);
                }
                out.endField(fields[k].name(), k);
            }
        }
        out.endMessage();
    }

    /** Overrides the methods that take a Hadoop configuration, which are the only ones in Spark 3.5's Parquet. */
    @SuppressWarnings("deprecation")
    private static final class Builder extends ParquetWriter.Builder<TableWriter, Builder> {
        private final Schema schema;

        Builder(OutputFile file, Schema schema) {
            super(file);
            this.schema = schema;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<TableWriter> getWriteSupport(Configuration unused) {
            return new WriteSupport<>() {
                private @Nullable RecordConsumer out;

                @Override
                public WriteContext init(Configuration configuration) {
                    return new WriteContext(schema.parquet(), Map.of());
                }

                @Override
                public void prepareForWrite(RecordConsumer consumer) {
                    out = consumer;
                }

                @Override
                public void write(TableWriter row) {
                    row.writeTo(Objects.requireNonNull(out));
                }
            };
        }
    }
}
