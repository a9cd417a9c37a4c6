package org.aftershock.model;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;

/**
 * A simulated catalog in time order, with each event's true parent. Ids number the events before thinning, so a
 * parent that went unrecorded has an id that the catalog lacks.
 *
 * @param end the time at which observation ends
 */
public record Simulation(Events events, int[] numbers, int[] parentNumbers, long end) {
    /** The parent row of an event that nothing triggered. */
    public static final int BACKGROUND = -1;

    /** The parent row of an event whose parent was thinned away. */
    public static final int UNRECORDED = -2;

    public static final String CSV_HEADER = CatalogCsv.HEADER + ",parent_id\n";

    /** The row of the event's true parent, or {@link #BACKGROUND} or {@link #UNRECORDED}. */
    public int parentRow(int row) {
        if (parentNumbers[row] == BACKGROUND) {
            return BACKGROUND;
        }
        int found = Arrays.binarySearch(numbers, parentNumbers[row]);
        return found < 0 ? UNRECORDED : found;
    }

    /** How many of the events nothing triggered. */
    public long backgroundEvents() {
        return Arrays.stream(parentNumbers)
                .filter(parent -> parent == BACKGROUND)
                .count();
    }

    /** Writes the catalog under {@link #CSV_HEADER}, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        Texts.Builder parents = new Texts.Builder();
        for (int parent : parentNumbers) {
            parents.add(parent == BACKGROUND ? "" : id(parent));
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        CatalogCsv.write(events, OtherColumns.NONE.plus("parent_id", parents.build()), text);
        text.flush();
    }

    static Texts ids(int count) {
        Texts.Builder ids = new Texts.Builder();
        IntStream.range(0, count).forEach(number -> ids.add(id(number)));
        return ids.build();
    }

    Simulation pick(int[] rows) {
        return pick(rows, end);
    }

    /** The earliest events, observed until the next one would have come. */
    Simulation first(int count) {
        return count == events.size()
                ? this
                : pick(
                        IntStream.range(0, count).toArray(),
                        Math.max(events.times()[count], events.times()[count - 1] + 1));
    }

    private Simulation pick(int[] rows, long until) {
        return new Simulation(events.pick(rows), Rows.pick(numbers, rows), Rows.pick(parentNumbers, rows), until);
    }

    /** Ids have one width, so that their order as text is their order in time. */
    private static String id(int number) {
        return "e" + Integer.toString(100_000_000 + number).substring(1);
    }
}
