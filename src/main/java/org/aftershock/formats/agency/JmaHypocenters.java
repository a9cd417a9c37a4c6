package org.aftershock.formats.agency;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.FixedLine;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.jspecify.annotations.Nullable;

/** The Japan Meteorological Agency's 96-byte hypocentre records, whose times are always at +09:00. */
public final class JmaHypocenters extends MarkedFormat {
    private static final Pattern MARK =
            Pattern.compile("^[JUI]\\d{4}[\\d ]{16}[-\\d ]{3}[\\d ]{8}[-\\d ]{4}[\\d ]{8}", Pattern.MULTILINE);
    private static final ZoneOffset JAPAN = ZoneOffset.ofHours(9);
    private static final int MAGNITUDE_END = 54;

    public JmaHypocenters() {
        super("jma", MARK);
    }

    @Override
    public Optional<Lines> independentRows(TextSource source, InputStream in) {
        return Optional.of(new Lines(source, in, Fields.NO_SEPARATOR));
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        RawEvent event = new RawEvent();
        try (Lines lines = source.lines()) {
            while (sink.wantsMore() && lines.next()) {
                FixedLine line = FixedLine.of(lines);
                if (!line.text().isBlank() && !line.text().startsWith("#")) {
                    boolean cut = lines.isUnfinished() && line.text().length() < MAGNITUDE_END;
                    sink.line(event, cut ? "the record has no magnitude" : parse(line, event), lines, source);
                }
            }
        }
    }

    private static @Nullable String parse(FixedLine line, RawEvent event) {
        if ("JUI".indexOf(line.text().charAt(0)) < 0) {
            return "the record does not start with J, U or I";
        }
        event.time = Calendar.toUtc(
                Calendar.of(
                        line.number(2, 5),
                        digits(line.raw(6, 7)),
                        digits(line.raw(8, 9)),
                        digits(line.raw(10, 11)),
                        digits(line.raw(12, 13)),
                        digits(line.raw(14, 17)) / 100),
                JAPAN);
        event.latitude = degrees(line.raw(22, 24), line.raw(25, 28));
        event.longitude = degrees(line.raw(33, 36), line.raw(37, 40));
        event.depth = signed(line.raw(45, 49)) / 100;
        event.magnitude = magnitude(line.raw(53, MAGNITUDE_END));
        event.magnitudeType = switch (line.field(55, 55)) {
            case "" -> "";
            case "W" -> "Mw";
            case "B" -> "mb";
            case "S" -> "Ms";
            default -> "Mj";
        };
        event.eventType = switch (line.field(61, 61)) {
            case "3" -> "anthropogenic event";
            case "4" -> "other event";
            case "5" -> "low frequency earthquake";
            default -> EventTypes.EARTHQUAKE;
        };
        if (event.time == Calendar.INVALID) {
            return RawEvent.unreadable("time", line.field(2, 17));
        }
        if (Double.isNaN(event.latitude + event.longitude)
                || (Double.isNaN(event.depth) && !line.field(45, 49).isEmpty())) {
            return RawEvent.unreadable("place", line.field(22, 49));
        }
        String magnitude = line.field(53, MAGNITUDE_END);
        return Double.isNaN(event.magnitude) && !magnitude.isEmpty()
                ? RawEvent.unreadable("magnitude", magnitude)
                : null;
    }

    /** Blanks count as zeros, as in Fortran. */
    private static double digits(String field) {
        double value = 0;
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            value = 10 * value + (c == ' ' ? 0 : c >= '0' && c <= '9' ? c - '0' : Double.NaN);
        }
        return value;
    }

    /** A minus may stand apart from the digits. A blank field is NaN. */
    private static double signed(String field) {
        return field.isBlank() ? Double.NaN : (field.contains("-") ? -1 : 1) * digits(field.replace('-', ' '));
    }

    /** The sign of the degrees covers the minutes too, even when it is that of −0. */
    private static double degrees(String whole, String hundredthsOfMinutes) {
        double minutes = digits(hundredthsOfMinutes) / 100;
        if (minutes > 60) {
            return Double.NaN;
        }
        return signed(whole) + Math.copySign(minutes / 60, signed(whole));
    }

    /** In tenths; below zero the first character is a minus, then A, B and C for −1, −2 and −3. */
    private static double magnitude(String field) {
        int below = "-ABC".indexOf(field.charAt(0));
        if (field.isBlank()) {
            return Double.NaN;
        }
        return below < 0 ? digits(field) / 10 : -(10 * below + digits(field.substring(1))) / 10;
    }
}
