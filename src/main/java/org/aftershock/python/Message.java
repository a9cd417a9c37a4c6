package org.aftershock.python;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.ingest.TypedColumn;
import org.aftershock.ingest.TypedTable;
import org.jspecify.annotations.Nullable;

/**
 * A request or a reply. It travels as one line of JSON, which lists the tables' columns, and then each column whole: 8 bytes a
 * row, or for text Arrow's offsets of 4 bytes and its UTF-8. All are little-endian. {@code aftershock/_message.py} is the other end.
 */
record Message(Map<String, @Nullable Object> values, List<TypedTable> tables) {
    static Message of(String key, Object value) {
        return new Message(Map.of(key, value), List.of());
    }

    /** Empty at the end of the stream. */
    static Optional<Message> read(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return Optional.empty();
            }
            line.write(next);
        }
        Map<String, @Nullable Object> values = PlainJson.read(line.toString(StandardCharsets.UTF_8));
        List<TypedTable> tables = new ArrayList<>();
        for (Object shape : (List<?>) Objects.requireNonNull(values.remove("tables"))) {
            tables.add(table(in, (List<?>) shape));
        }
        return Optional.of(new Message(values, tables));
    }

    void write(OutputStream out) throws IOException {
        List<List<Object>> shapes = Lists.map(
                tables,
                table -> List.of(
                        table.name(),
                        table.rows(),
                        Lists.map(
                                table.columns(),
                                column ->
                                        List.of(column.heading(), column.type().name()))));
        out.write((PlainJson.write(with("tables", shapes).values) + "\n").getBytes(StandardCharsets.UTF_8));
        for (TypedColumn column : Lists.flatMap(tables, TypedTable::columns)) {
            if (column.type() == TypedColumn.Type.TEXT) {
                byte[] starts = new byte[Math.multiplyExact(4, column.texts().starts().length)];
                buffer(starts).asIntBuffer().put(column.texts().starts());
                out.write(starts);
                out.write(column.texts().bytes());
            } else {
                byte[] cells = new byte[Math.multiplyExact(8, column.values().length)];
                buffer(cells).asLongBuffer().put(column.values());
                out.write(cells);
            }
        }
        out.flush();
    }

    /** The same, with one more value. */
    Message with(String key, Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(values);
        more.put(key, value);
        return new Message(more, tables);
    }

    /** A request's input, unless that is a table. */
    List<String> files() {
        return values.get("files") instanceof List<?> files ? Lists.map(files, Object::toString) : List.of();
    }

    /** Null if there is no such value. */
    @Nullable
    String text(String key) {
        return Objects.toString(values.get(key), null);
    }

    /** A shape is a name, a count of rows, and each column's heading and type. */
    private static TypedTable table(InputStream in, List<?> shape) throws IOException {
        int rows = (Integer) shape.get(1);
        List<TypedColumn> columns = new ArrayList<>();
        for (Object column : (List<?>) shape.get(2)) {
            List<?> named = (List<?>) column;
            columns.add(column(in, (String) named.get(0), TypedColumn.Type.valueOf((String) named.get(1)), rows));
        }
        return new TypedTable((String) shape.get(0), rows, columns);
    }

    private static TypedColumn column(InputStream in, String heading, TypedColumn.Type type, int rows)
            throws IOException {
        if (type == TypedColumn.Type.TEXT) {
            int[] starts = new int[rows + 1];
            buffer(bytes(in, Math.multiplyExact(4, starts.length)))
                    .asIntBuffer()
                    .get(starts);
            return TypedColumn.of(heading, new Texts(bytes(in, starts[rows]), starts));
        }
        long[] cells = new long[rows];
        buffer(bytes(in, Math.multiplyExact(8, rows))).asLongBuffer().get(cells);
        return TypedColumn.of(heading, type, cells);
    }

    private static byte[] bytes(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        new DataInputStream(in).readFully(bytes);
        return bytes;
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
