package org.aftershock.formats.reader;

import java.util.List;

/** The cells of a table's row that are not its id, time, place or magnitude, as they were written. */
public record OtherCells(List<String> headings, List<String> values) {
    public static final OtherCells NONE = new OtherCells(List.of(), List.of());
}
