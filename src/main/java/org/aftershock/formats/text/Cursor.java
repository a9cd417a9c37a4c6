package org.aftershock.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;

/** A position within the bytes of one cell, for reading a date or a time. */
final class Cursor {
    private byte[] bytes = {};
    private int start;
    private int at;
    private int end;
    private int digits;

    void moveTo(Fields row, int cell) {
        bytes = row.bytes();
        start = row.start(cell);
        at = start;
        end = row.end(cell);
    }

    int length() {
        return end - start;
    }

    int position() {
        return at - start;
    }

    boolean atEnd() {
        return at == end;
    }

    boolean atLetter() {
        return at < end && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
    }

    /** The byte so many places back. */
    byte before(int places) {
        return at - places >= start ? bytes[at - places] : 0;
    }

    /** Whether the cell starts with so many digits, and the last number came after them. */
    boolean followsDigits(int count) {
        return at - digits - start >= count
                && IntStream.range(start, start + count).allMatch(this::isDigit);
    }

    boolean take(char expected) {
        boolean found = at < end && bytes[at] == expected;
        at += found ? 1 : 0;
        return found;
    }

    void skipAny(String marks) {
        while (at < end && marks.indexOf(bytes[at]) >= 0) {
            at++;
        }
    }

    /** Skips what is not ASCII, such as the characters for year, month and day in a Japanese date. */
    void skipWide() {
        while (at < end && bytes[at] < 0) {
            at++;
        }
    }

    boolean skipDateMark() {
        int from = at;
        if (!take('-') && !take('/') && !take('.')) {
            skipWide();
        }
        while (at < end && bytes[at] == ' ') {
            at++;
        }
        return at > from;
    }

    /** Skips a colon or a character for hours or minutes, and any padding; or spaces alone. Only if a digit follows. */
    boolean skipClockMark() {
        int from = at;
        if (!take(':')) {
            skipWide();
        }
        skipAny(" ");
        at = isDigit(at) ? at : from;
        return at > from;
    }

    /** Reads up to so many digits, or gives −1 if there is none. */
    long number(int maxDigits) {
        long value = 0;
        int from = at;
        while (at - from < maxDigits && isDigit(at)) {
            value = 10 * value + (bytes[at++] - '0');
        }
        digits = at - from;
        return digits == 0 ? -1 : value;
    }

    /** How many digits the last number had. */
    int digits() {
        return digits;
    }

    /** Reads a decimal mark and the digits after it, if they are there. */
    double fraction() {
        if (!take('.') && !take(',')) {
            return 0;
        }
        double value = 0;
        double scale = 1;
        for (; isDigit(at); at++) {
            if (scale < 1e12) {
                value = 10 * value + (bytes[at] - '0');
                scale *= 10;
            }
        }
        return value / scale;
    }

    /** Reads letters, and gives them in lower case. */
    String word() {
        int from = at;
        while (atLetter()) {
            at++;
        }
        return new String(bytes, from, at - from, StandardCharsets.US_ASCII).toLowerCase(Locale.ROOT);
    }

    private boolean isDigit(int i) {
        return i < end && bytes[i] >= '0' && bytes[i] <= '9';
    }
}
