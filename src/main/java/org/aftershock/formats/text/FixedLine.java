package org.aftershock.formats.text;

/** A line whose fields lie in fixed columns. Columns count from 1, ends included, and may lie past the line's end. */
public record FixedLine(long line, String text) implements RowPosition {
    public static FixedLine of(Lines lines) {
        return new FixedLine(lines.line(), lines.text().replace('\u00A0', ' '));
    }

    public String raw(int first, int last) {
        String part = text.substring(Math.min(first - 1, text.length()), Math.min(last, text.length()));
        return part + " ".repeat(last - first + 1 - part.length());
    }

    public String field(int first, int last) {
        return raw(first, last).strip();
    }

    public double number(int first, int last) {
        return Numbers.parse(field(first, last));
    }

    /** Whether the columns hold something that is no number. */
    public boolean isGarbled(int first, int last) {
        return Double.isNaN(number(first, last)) && !field(first, last).isEmpty();
    }

    /** A blank field is zero, as Fortran reads it. */
    public double orZero(int first, int last) {
        return field(first, last).isEmpty() ? 0 : number(first, last);
    }
}
