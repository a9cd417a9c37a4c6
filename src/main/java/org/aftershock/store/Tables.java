package org.aftershock.store;

import java.io.IOException;
import java.util.List;

/** The tables of a run, finished or not, by the records that define them. */
@FunctionalInterface
public interface Tables {
    /** Has no files if the run did not write the table. */
    TableFolder table(Class<? extends Record> rowType) throws IOException;

    /** All rows of a table that is small enough to hold. */
    default <R extends Record> List<R> rows(Class<R> rowType) throws IOException {
        return table(rowType).rows(rowType);
    }
}
