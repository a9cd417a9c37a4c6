package org.aftershock.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.jspecify.annotations.Nullable;

/** The cells of one row, trimmed and unquoted, as views of the row's bytes. A cell past the last is empty. */
public final class Fields {
    /** As a separator, any run of spaces and tabs. */
    public static final byte SPACES = ' ';

    /** For lines that are not split, in which quotes mean nothing. */
    public static final byte NO_SEPARATOR = 0;

    private static final Set<String> MISSING = Set.of(
            "nan", "na", "n/a", "#n/a", "null", "none", "nat", "<na>", "\\n", "-", "--", "---", "?", "*", ".", "-.-",
            "-.--", "--.-", "----", "***", "****", "n.a.", "nil");

    /** Stands among the bytes for a value that is not text, so that its cell is neither empty nor missing. */
    private static final byte[] BINARY = "binary".getBytes(StandardCharsets.US_ASCII);

    private final byte separator;
    private byte[] bytes = {};
    private int[] bounds = new int[64];
    private int size;
    private boolean badQuote;

    /** For a row of a {@link ColumnBlock}: what each cell holds, and the values that are not text. */
    private ColumnBlock.Kind @Nullable [] kinds;

    private long[] values = {};
    private int filled;

    public Fields(byte separator) {
        this.separator = separator;
    }

    public static Fields of(String row, byte separator) {
        Fields fields = new Fields(separator);
        byte[] utf8 = row.getBytes(StandardCharsets.UTF_8);
        fields.split(utf8, 0, utf8.length);
        return fields;
    }

    /** Cells that came apart already. */
    public static Fields of(List<String> cells) {
        Fields fields = new Fields(NO_SEPARATOR);
        Texts packed = Texts.of(cells);
        fields.bytes = packed.bytes();
        for (int i = 0; i < cells.size(); i++) {
            fields.add(packed.starts()[i], packed.starts()[i + 1]);
        }
        return fields;
    }

    /** A copy of the first so many cells, with empty ones for those that the row lacks, and then more cells. */
    public Fields followedBy(int width, List<String> more) {
        Fields tail = of(more);
        int from = start(0);
        int length = size == 0 ? 0 : end(size - 1) - from;
        Fields joined = new Fields(separator);
        joined.bytes = new byte[length + tail.bytes.length];
        System.arraycopy(bytes, from, joined.bytes, 0, length);
        System.arraycopy(tail.bytes, 0, joined.bytes, length, tail.bytes.length);
        for (int i = 0; i < width; i++) {
            joined.add(i < size ? start(i) - from : 0, i < size ? end(i) - from : 0);
        }
        if (kinds != null) {
            joined.kinds = Arrays.copyOf(kinds, width + tail.size);
            Arrays.fill(joined.kinds, Math.min(size, width), joined.kinds.length, ColumnBlock.Kind.TEXT);
            joined.values = values;
        }
        for (int i = 0; i < tail.size; i++) {
            joined.add(length + tail.start(i), length + tail.end(i));
        }
        return joined;
    }

    public int size() {
        return size;
    }

    /** The number of cells without the empty ones at the end. */
    public int filledSize() {
        int count = size;
        while (count > 0 && isEmpty(count - 1)) {
            count--;
        }
        return count;
    }

    public boolean hasUnclosedQuote() {
        return badQuote;
    }

    public boolean isComment() {
        if (isEmpty(0) || (start(0) > 0 && bytes[start(0) - 1] == '"' && filledSize() > 1)) {
            return false;
        }
        byte first = bytes[start(0)];
        return first == '#' || first == '%' || (first == '/' && end(0) > start(0) + 1 && bytes[start(0) + 1] == '/');
    }

    public boolean isEmpty(int i) {
        return start(i) == end(i);
    }

    /** Whether the cell is empty or holds one of the usual words for no value. */
    public boolean isMissing(int i) {
        return isEmpty(i) || (end(i) - start(i) <= 4 && MISSING.contains(text(i).toLowerCase(Locale.ROOT)));
    }

    public String text(int i) {
        if (isEmpty(i)) {
            return "";
        }
        if (kind(i) != ColumnBlock.Kind.TEXT) {
            return isInstant(i)
                    ? Time.instant(values[i]).toString()
                    : Double.toString(Double.longBitsToDouble(values[i]));
        }
        String text = Encodings.text(bytes, start(i), end(i));
        return separator == NO_SEPARATOR || text.indexOf('"') < 0 ? text : text.replace("\"\"", "\"");
    }

    public List<String> texts() {
        return Lists.of(size, this::text);
    }

    /** The cell's value, or NaN if it is no number. */
    public double number(int i, byte decimalMark) {
        return kind(i) == ColumnBlock.Kind.NUMBER
                ? Double.longBitsToDouble(values[i])
                : Numbers.parse(bytes, start(i), end(i), decimalMark);
    }

    public double number(int i) {
        return number(i, Numbers.POINT);
    }

    boolean isInstant(int i) {
        return kind(i) == ColumnBlock.Kind.INSTANT;
    }

    long instant(int i) {
        return values[i];
    }

    private ColumnBlock.Kind kind(int i) {
        return kinds == null || i < 0 || i >= size ? ColumnBlock.Kind.TEXT : kinds[i];
    }

    void clear() {
        size = 0;
        filled = 0;
    }

    void append(ColumnBlock.Kind kind, long value) {
        append(BINARY, 0, value == ColumnBlock.NULL ? 0 : BINARY.length);
        if (value != ColumnBlock.NULL) {
            Objects.requireNonNull(kinds)[size - 1] = kind;
            values[size - 1] = value;
        }
    }

    void append(byte[] text, int from, int length) {
        if (kinds == null || size == kinds.length) {
            kinds = Arrays.copyOf(kinds == null ? new ColumnBlock.Kind[0] : kinds, 2 * size + 16);
            values = Arrays.copyOf(values, kinds.length);
        }
        if (filled + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (filled + length));
        }
        System.arraycopy(text, from, bytes, filled, length);
        kinds[size] = ColumnBlock.Kind.TEXT;
        add(filled, filled + length);
        filled += length;
    }

    byte[] bytes() {
        return bytes;
    }

    int start(int i) {
        return i >= 0 && i < size ? bounds[2 * i] : 0;
    }

    int end(int i) {
        return i >= 0 && i < size ? bounds[2 * i + 1] : 0;
    }

    /** The first quote from here on that is not doubled, or the end. */
    static int closingQuote(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && (bytes[at] != '"' || (at + 1 < to && bytes[at + 1] == '"'))) {
            at += bytes[at] == '"' ? 2 : 1;
        }
        return at;
    }

    void split(byte[] row, int from, int to) {
        bytes = row;
        size = 0;
        badQuote = false;
        int at = from;
        while (at <= to) {
            while (at < to && isPadding(row[at])) {
                at++;
            }
            if (at == to && separator == SPACES) {
                return;
            }
            at = (at < to && row[at] == '"' ? addQuoted(at, to) : addPlain(at, at, to)) + 1;
        }
    }

    private int addPlain(int from, int searchFrom, int to) {
        byte[] row = bytes;
        byte mark = separator;
        byte other = mark == SPACES ? (byte) '\t' : mark;
        int at = searchFrom;
        while (at < to && row[at] != mark && row[at] != other) {
            at++;
        }
        add(from, at);
        return at;
    }

    private int addQuoted(int quote, int to) {
        int close = closingQuote(bytes, quote + 1, to);
        if (close == to) {
            // Text between bars is not quoted by the services that write it, so a quote there is a character.
            badQuote |= separator != '|';
            return addPlain(quote, quote, to);
        }
        int after = close + 1;
        while (separator != SPACES && after < to && isPadding(bytes[after])) {
            after++;
        }
        if (after < to && bytes[after] != separator && !isPadding(bytes[after])) {
            return addPlain(quote, after, to);
        }
        add(quote + 1, close);
        return after;
    }

    private boolean isPadding(byte b) {
        return b == ' ' || (b == '\t' && separator != '\t');
    }

    private void add(int from, int to) {
        int first = from;
        int last = to;
        while (first < last && (bytes[first] & 0xff) <= ' ') {
            first++;
        }
        while (last > first && (bytes[last - 1] & 0xff) <= ' ') {
            last--;
        }
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * size] = first;
        bounds[2 * size++ + 1] = last;
    }
}
