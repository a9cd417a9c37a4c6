package org.aftershock.formats.text;

/** Where a row stands in its file. The text is made only when a row is rejected. */
public interface Place {
    long line();

    String text();

    static Place of(long line, String text) {
        record Noted(long line, String text) implements Place {}
        return new Noted(line, text);
    }
}
