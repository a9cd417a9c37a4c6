package org.aftershock.formats.agency;

import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.RowPosition;

/** A line whose fields lie in fixed columns. Columns count from 1, ends included, and may lie past the line's end. */
record FixedLine(long line, String text) implements RowPosition {
    static FixedLine of(Lines lines) {
        return new FixedLine(lines.line(), lines.text().replace('\u00A0', ' '));
    }

    String raw(int first, int last) {
        String part = text.substring(Math.min(first - 1, text.length()), Math.min(last, text.length()));
        return part + " ".repeat(last - first + 1 - part.length());
    }

    String field(int first, int last) {
        return raw(first, last).strip();
    }

    double number(int first, int last) {
        return Numbers.parse(field(first, last));
    }

    /** Whether the columns hold something that is no number. */
    boolean isGarbled(int first, int last) {
        return Double.isNaN(number(first, last)) && !field(first, last).isEmpty();
    }
}
