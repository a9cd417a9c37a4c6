package org.aftershock.formats.agency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReportedMagnitude;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.FixedLine;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/** ISF and IMS 1.0 bulletins. Of an event's origins, the one marked {@code (#PRIME)} counts, else the last. */
public final class Isf extends MarkedFormat {
    private static final Pattern MARK = Pattern.compile(
            "^DATA_TYPE +(BULLETIN|EVENT) +I(MS|SF)|^ +Date +Time +Err +RMS +Latitude",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Pattern ORIGIN = Pattern.compile("\\d{4}/\\d\\d/\\d\\d ");
    private static final int MAX_MAGNITUDES = 10_000;
    private static final int MAGNITUDE_END = 38;

    /** The lines of one event that matter. */
    private static final class EventLines {
        private final FixedLine title;
        private final List<ReportedMagnitude> magnitudes = new ArrayList<>();
        private @Nullable FixedLine last;
        private @Nullable FixedLine prime;
        private @Nullable String fault;
        private String block = "";

        EventLines(FixedLine title) {
            this.title = title;
        }
    }

    public Isf() {
        super("isf", MARK);
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        EventLines entry = null;
        boolean cut = false;
        try (Lines lines = source.lines()) {
            while (sink.wantsMore() && lines.next()) {
                FixedLine line = FixedLine.of(lines);
                boolean stop = line.text().strip().equals("STOP");
                boolean title = line.text().regionMatches(true, 0, "Event ", 0, 6);
                cut = lines.isUnfinished()
                        && !stop
                        && !line.text().isBlank()
                        && !(entry != null
                                && entry.block.equals("Magnitude")
                                && line.text().length() >= MAGNITUDE_END);
                if (stop || title) {
                    pass(entry, sink);
                    entry = title ? new EventLines(line) : null;
                } else if (entry != null) {
                    take(line, entry);
                }
            }
        }
        if (cut && sink.wantsMore()) {
            throw source.cutShort("it stops within a line, with no STOP");
        }
        pass(entry, sink);
    }

    private static void take(FixedLine line, EventLines entry) {
        String text = line.text().strip();
        if (text.startsWith("(")) {
            entry.prime = text.startsWith("(#PRIME") && entry.block.equals("Date") ? entry.last : entry.prime;
        } else if (text.isEmpty()) {
            entry.block = "";
        } else if (text.startsWith("Date ") || text.startsWith("Magnitude ") || text.startsWith("Sta ")) {
            entry.block = text.substring(0, text.indexOf(' '));
        } else if (ORIGIN.matcher(line.text()).lookingAt() && !entry.block.equals("Sta")) {
            entry.block = "Date";
            entry.last = line;
        } else if (entry.block.equals("Date")) {
            entry.fault = RawEvent.unreadable("origin on line " + line.line(), text);
        } else if (entry.block.equals("Magnitude") && line.isGarbled(7, 10)) {
            entry.fault = RawEvent.unreadable("magnitude on line " + line.line(), line.field(7, 10));
        } else if (entry.block.equals("Magnitude")
                && !line.field(7, 10).isEmpty()
                && entry.magnitudes.size() < MAX_MAGNITUDES) {
            entry.magnitudes.add(new ReportedMagnitude(line.number(7, 10), line.field(1, 5), line.field(21, 29)));
        }
    }

    private static void pass(@Nullable EventLines entry, EventSink sink) {
        if (entry == null) {
            return;
        }
        FixedLine origin = entry.prime != null ? entry.prime : entry.last;
        if (origin == null || entry.fault != null) {
            sink.reject(entry.fault != null ? entry.fault : "the event has no origin", entry.title);
            return;
        }
        RawEvent event = new RawEvent();
        event.id = Fields.of(entry.title.text(), Fields.SPACES).text(1);
        event.time = Timestamps.utc().parse(origin.field(1, 22));
        event.latitude = origin.number(37, 44);
        event.longitude = origin.number(46, 54);
        event.depth = origin.number(72, 76);
        event.eventType = origin.field(116, 117);
        ReportedMagnitude.preferred(entry.magnitudes, origin.field(119, 127)).ifPresent(magnitude -> {
            event.magnitude = magnitude.value();
            event.magnitudeType = magnitude.type();
        });
        if (event.time == Calendar.INVALID) {
            sink.reject(RawEvent.unreadable("time", origin.field(1, 22)), origin);
        } else if (origin.isGarbled(37, 44) || origin.isGarbled(46, 54) || origin.isGarbled(72, 76)) {
            sink.reject(RawEvent.unreadable("place", origin.field(37, 76)), origin);
        } else {
            sink.event(event, origin);
        }
    }
}
