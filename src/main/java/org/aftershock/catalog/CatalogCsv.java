package org.aftershock.catalog;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

/** Writes events as {@code id,time,latitude,longitude,depth,mag}, which reads back as the very same events. */
public final class CatalogCsv {
    public static final String HEADER = "id,time,latitude,longitude,depth,mag";

    private CatalogCsv() {}

    /** The header, then the events in the order given. */
    public static void write(Events events, Appendable out) throws IOException {
        write(events, OtherColumns.NONE, out);
    }

    /** The same, with more columns after the six. */
    public static void write(Events events, OtherColumns others, Appendable out) throws IOException {
        out.append(HEADER);
        for (String heading : others.besides(List.of(HEADER.split(",", -1))).headings()) {
            out.append(',').append(Csv.cell(heading));
        }
        out.append('\n');
        StringBuilder row = new StringBuilder();
        for (int i = 0; i < events.size(); i++) {
            row.setLength(0);
            row.append(Csv.cell(events.ids().get(i))).append(',');
            appendTime(events.times()[i], row);
            row.append(',').append(Csv.cell(events.latitudes()[i]));
            row.append(',').append(Csv.cell(events.longitudes()[i]));
            row.append(',').append(Csv.cell(events.depthsKm()[i]));
            row.append(',').append(Csv.cell(events.magnitudes()[i]));
            for (Texts column : others.columns()) {
                row.append(',').append(Csv.cell(column.get(i)));
            }
            out.append(row.append('\n'));
        }
    }

    /** Always to the microsecond, so that a column of times has one form. */
    public static String time(long micros) {
        StringBuilder text = new StringBuilder();
        appendTime(micros, text);
        return text.toString();
    }

    private static void appendTime(long micros, StringBuilder row) {
        long ofDay = Math.floorMod(micros, Time.MICROS_PER_DAY);
        row.append(LocalDate.ofEpochDay(Math.floorDiv(micros, Time.MICROS_PER_DAY)));
        appendPadded(row, 'T', ofDay / 3_600_000_000L, 100);
        appendPadded(row, ':', ofDay / 60_000_000 % 60, 100);
        appendPadded(row, ':', ofDay / 1_000_000 % 60, 100);
        appendPadded(row, '.', ofDay % 1_000_000, 1_000_000);
        row.append('Z');
    }

    /** Adding the power of ten writes the leading zeros, and the mark then takes the place of its 1. */
    private static void appendPadded(StringBuilder row, char mark, long value, long powerOfTen) {
        int at = row.length();
        row.append(powerOfTen + value).setCharAt(at, mark);
    }
}
