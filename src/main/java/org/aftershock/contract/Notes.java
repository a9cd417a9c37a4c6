package org.aftershock.contract;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts a list of notes to and from a table's {@code note} cell, where they are joined by "; ". No single note
 * contains that separator.
 */
public final class Notes {
    private static final String SEPARATOR = "; ";

    private Notes() {}

    /** The cell for all notes of the given cells, or null if there is none. */
    public static @Nullable String join(@Nullable String... cells) {
        return cell(Arrays.stream(cells).flatMap(cell -> list(cell).stream()).toList());
    }

    /** Null for no notes. */
    public static @Nullable String cell(List<String> notes) {
        if (notes.stream().anyMatch(note -> note.contains(SEPARATOR))) {
            throw new IllegalArgumentException("a note holds the separator: " + notes);
        }
        return notes.isEmpty() ? null : String.join(SEPARATOR, notes);
    }

    public static List<String> list(@Nullable String cell) {
        return cell == null || cell.isEmpty() ? List.of() : List.of(cell.split(SEPARATOR, -1));
    }
}
