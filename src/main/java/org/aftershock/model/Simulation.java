package org.aftershock.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;

/**
 * A simulated catalog in time order, with each event's true parent. Ids number the events before thinning, so a
 * parent that went unrecorded has an id that the catalog lacks.
 */
public final class Simulation {
    /** The parent row of an event that nothing triggered. */
    public static final int BACKGROUND = -1;

    /** The parent row of an event whose parent was thinned away. */
    public static final int UNRECORDED = -2;

    public static final String CSV_HEADER = "id,time,latitude,longitude,depth,mag,parent_id\n";

    private final Events events;
    private final int[] numbers;
    private final int[] parentNumbers;
    private final long end;

    Simulation(Events events, int[] numbers, int[] parentNumbers, long end) {
        this.events = events;
        this.numbers = numbers;
        this.parentNumbers = parentNumbers;
        this.end = end;
    }

    public Events events() {
        return events;
    }

    /** The time at which observation ends. */
    public long end() {
        return end;
    }

    /** The row of the event's true parent, or {@link #BACKGROUND} or {@link #UNRECORDED}. */
    public int parentRow(int row) {
        if (parentNumbers[row] == BACKGROUND) {
            return BACKGROUND;
        }
        int found = Arrays.binarySearch(numbers, parentNumbers[row]);
        return found < 0 ? UNRECORDED : found;
    }

    /** Writes the catalog under {@link #CSV_HEADER}, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(CSV_HEADER);
        for (int i = 0; i < events.size(); i++) {
            text.append(events.ids().get(i)).append(',');
            appendTime(text, events.times()[i]);
            appendField(text, events.latitudes()[i]);
            appendField(text, events.longitudes()[i]);
            appendField(text, events.depthsKm()[i]);
            appendField(text, events.magnitudes()[i]);
            text.append(',');
            if (parentNumbers[i] != BACKGROUND) {
                appendId(text, parentNumbers[i]);
            }
            if (text.append('\n').length() > 1 << 16) {
                out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
                text.setLength(0);
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    /** Ids of one width, so that their order as text is the order in time. */
    static Texts ids(int count) {
        Texts.Builder ids = new Texts.Builder();
        StringBuilder id = new StringBuilder();
        for (int number = 0; number < count; number++) {
            id.setLength(0);
            appendId(id, number);
            ids.add(id.toString());
        }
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

    private static void appendId(StringBuilder text, int number) {
        appendDigits(text.append('e'), number, 100_000_000);
    }

    private static void appendTime(StringBuilder text, long time) {
        long ofDay = Math.floorMod(time, Time.MICROS_PER_DAY);
        text.append(LocalDate.ofEpochDay(Math.floorDiv(time, Time.MICROS_PER_DAY)));
        appendDigits(text.append('T'), ofDay / 3_600_000_000L, 100);
        appendDigits(text.append(':'), ofDay / 60_000_000 % 60, 100);
        appendDigits(text.append(':'), ofDay / 1_000_000 % 60, 100);
        appendDigits(text.append('.'), ofDay % 1_000_000, 1_000_000);
        text.append('Z');
    }

    private static void appendField(StringBuilder text, double value) {
        text.append(value < 0 ? ",-" : ",");
        if (!Double.isNaN(value)) {
            long millionths = Math.round(Math.abs(value) * 1e6);
            text.append(millionths / 1_000_000);
            if (millionths % 1_000_000 != 0) {
                appendDigits(text.append('.'), millionths % 1_000_000, 1_000_000);
            }
        }
    }

    /** Pads with zeros to as many digits as the power of ten has zeros. */
    private static void appendDigits(StringBuilder text, long value, long powerOfTen) {
        int at = text.length();
        text.append(powerOfTen + value).deleteCharAt(at);
    }
}
