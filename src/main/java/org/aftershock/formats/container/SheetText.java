package org.aftershock.formats.container;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.catalog.Csv;

/** A sheet as comma-separated text, with a line for each row, so that it is read as any other table is. */
final class SheetText extends InputStream {
    static final int MOST_COLUMNS = 2000;
    private static final int MOST_ROWS = 1 << 20;

    /** A row's cells, and its number from 1. */
    record SheetRow(long number, List<String> cells) {}

    private final Supplier<Optional<SheetRow>> rows;
    private final Closeable source;
    private InputStream line = InputStream.nullInputStream();
    private long written;
    private int width;

    SheetText(Supplier<Optional<SheetRow>> rows, Closeable source) {
        this.rows = rows;
        this.source = source;
    }

    /** A number as it is stored, or as the date or time of day that its format shows. */
    static String cell(double value, boolean isDate, boolean from1904) {
        if (!isDate || !(value >= 0 && value < 2e6)) {
            return Csv.cell(value).replaceFirst("\\.0$", "");
        }
        // Spreadsheets count a 29 February 1900 that never was.
        double days = value - (from1904 ? 24_107 : value < 61 ? 25_568 : 25_569);
        String time =
                Instant.ofEpochMilli(Math.round(days * 86_400_000)).toString().replace("Z", "");
        return value < 1 ? time.substring("1970-01-01T".length()) : time.replaceFirst("T00:00:00$", "");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (line.available() == 0) {
            rows.get()
                    .ifPresent(row -> line = new ByteArrayInputStream(text(row).getBytes(StandardCharsets.UTF_8)));
        }
        return line.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private String text(SheetRow row) {
        String skipped = "\n".repeat((int) Math.max(0, Math.min(MOST_ROWS, row.number) - 1 - written));
        written = Math.max(written + 1, row.number);
        width = Math.min(MOST_COLUMNS, Math.max(width, row.cells.size()));
        return IntStream.range(0, width)
                .mapToObj(k -> k < row.cells.size() ? row.cells.get(k).replaceAll("\\R", " ") : "")
                .map(cell -> cell.chars().anyMatch(c -> ",\";|\t".indexOf(c) >= 0)
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(Collectors.joining(",", skipped, "\n"));
    }
}
