package org.aftershock.catalog;

import java.io.IOException;

/** Takes the rows of a large table cell by cell, in the order of the table's record, with no object per row. */
public interface CellWriter {
    /** An empty entry is null in a column that allows it. */
    void text(Texts values, int i);

    /** NaN and the infinities are null. */
    void number(double value);

    void whole(long value);

    void time(long micros);

    void flag(boolean value);

    void endRow() throws IOException;

    /** The rows that one task adds to a table. */
    @FunctionalInterface
    interface Source {
        void writeTo(CellWriter out) throws IOException;
    }
}
