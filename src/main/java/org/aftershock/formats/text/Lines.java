package org.aftershock.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/**
 * Steps through the lines of a source, ended by LF, CRLF or CR. Given a table's separator, it keeps a row together
 * whose quoted cell holds line ends. A quote that is not properly closed within {@value #MAX_JOINED_LINES} lines joins
 * nothing, so that it cannot swallow the rows after it.
 */
public final class Lines implements RowPosition, Closeable {
    static final int MAX_LINE_BYTES = 1 << 20;
    private static final int MAX_JOINED_LINES = 50;

    private final TextSource source;
    private final InputStream in;
    private final byte separator;
    private byte[] buffer = new byte[1 << 16];
    private long bufferOffset;
    private int filled;
    private boolean drained;

    /** The row is buffer[start, end), and the one after it begins at next. */
    private int start;

    private int end;
    private int next;
    private long line;
    private long nextLine;
    private boolean sawQuote;

    public Lines(TextSource source, InputStream in, byte separator) {
        this.source = source;
        this.in = in;
        this.separator = separator;
        bufferOffset = source.from();
        nextLine = source.firstLine();
    }

    /** Moves to the next row, if there is one. */
    public boolean next() throws IOException {
        start = next;
        line = nextLine;
        if (!has(0) || (source.isSeekable() && offset() >= source.to())) {
            return false;
        }
        int length = lineEnd(0);
        nextLine++;
        if (sawQuote && separator != Fields.NO_SEPARATOR && buffer[start] != '#') {
            length = quotedEnd(length);
        }
        int after = afterLineEnd(length);
        end = start + length;
        next = start + after;
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public String text() {
        return Encodings.text(buffer, textStart(), end);
    }

    /** The row's first byte in the file. */
    public long offset() {
        return bufferOffset + start;
    }

    /** Whether the file stops within this row, with no line end. */
    public boolean isUnfinished() {
        return next == end;
    }

    public void splitInto(Fields fields) {
        fields.split(buffer, textStart(), end);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Files that were joined carry a byte-order mark in the middle too. */
    private int textStart() {
        boolean marked = end - start >= 3
                && buffer[start] == (byte) 0xEF
                && buffer[start + 1] == (byte) 0xBB
                && buffer[start + 2] == (byte) 0xBF;
        return marked ? start + 3 : start;
    }

    /** Positions from here on count from the row's start, because reading on moves the row within the buffer. */
    private int lineEnd(int from) throws IOException {
        sawQuote = false;
        int at = from;
        while (has(at)) {
            byte[] bytes = buffer;
            for (int i = start + at, stop = filled; i < stop; i++) {
                byte b = bytes[i];
                if (b <= '"') {
                    if (b == '\n' || b == '\r') {
                        return i - start;
                    }
                    sawQuote |= b == '"';
                }
            }
            at = filled - start;
        }
        return at;
    }

    private int afterLineEnd(int at) throws IOException {
        if (!has(at)) {
            return at;
        }
        return buffer[start + at] == '\r' && has(at + 1) && buffer[start + at + 1] == '\n' ? at + 2 : at + 1;
    }

    private int quotedEnd(int firstEnd) throws IOException {
        int stop = firstEnd;
        int joined = 0;
        int at = 0;
        while (at < stop) {
            if (buffer[start + at] != '"' || !opensCell(at)) {
                at++;
                continue;
            }
            int close = Fields.closingQuote(buffer, start + at + 1, start + stop) - start;
            while (close == stop) {
                if (++joined > MAX_JOINED_LINES || !has(stop)) {
                    return firstEnd;
                }
                at = afterLineEnd(stop);
                stop = lineEnd(at);
                close = Fields.closingQuote(buffer, start + at, start + stop) - start;
            }
            at = close + 1;
            if (at < stop && buffer[start + at] != separator && buffer[start + at] != ' ') {
                return firstEnd;
            }
        }
        nextLine += joined;
        return stop;
    }

    private boolean opensCell(int quote) {
        int before = quote - 1;
        while (before >= 0 && buffer[start + before] == ' ' && separator != ' ') {
            before--;
        }
        return before < 0 || buffer[start + before] == separator;
    }

    private boolean has(int at) throws IOException {
        while (start + at >= filled && !drained) {
            if (at >= MAX_LINE_BYTES) {
                throw source.refusal("has more than " + (MAX_LINE_BYTES >> 20) + " MB on line " + line
                        + ", which is no row of a catalog. Check that it is the right file.");
            }
            if (filled == buffer.length) {
                byte[] room = start == 0 ? new byte[2 * buffer.length] : buffer;
                System.arraycopy(buffer, start, room, 0, filled - start);
                buffer = room;
                bufferOffset += start;
                filled -= start;
                start = 0;
            }
            int count = in.read(buffer, filled, buffer.length - filled);
            drained = count < 0;
            filled += Math.max(0, count);
        }
        return start + at < filled;
    }
}
