package org.aftershock.formats.text;

/** Where a row stands in its file. The text is made only when a row is rejected. */
public interface RowPosition {
    long line();

    String text();

    static RowPosition of(long line, String text) {
        record Noted(long line, String text) implements RowPosition {}
        return new Noted(line, text);
    }
}
