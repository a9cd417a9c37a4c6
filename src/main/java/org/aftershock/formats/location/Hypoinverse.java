package org.aftershock.formats.location;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.FixedLine;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/** Klein's Hypoinverse: the Y2000 summary line, alone or in an archive with its phases, the summary in HYPO71's layout, and the readable one with headings. */
public final class Hypoinverse implements Format {
    private static final Pattern SUMMARY =
            Pattern.compile("(19|20)\\d\\d[ \\d]{14}[ SN][ \\d]{7}[ EW][ \\d]{4}[- \\d]{5}.*");
    private static final Pattern HYPO71 = Pattern.compile(
            "(19|20)\\d{6} [ \\d]{4}[ \\d]{3}\\.\\d\\d[ \\d]{3}[ SN][ \\d]{2}\\.\\d\\d[ \\d]{4}[ EW][ \\d]{2}\\.\\d\\d[- \\d]{4}\\.\\d\\d.*");
    private static final Pattern DATED = Pattern.compile("(19|20)\\d{6}");
    private static final Pattern HEADINGS = Pattern.compile(" *DATE +TIME +SEC +LAT +LON +DEPTH +PREF-MAG .*ID-NUM.*");

    @Override
    public String name() {
        return "hypoinverse";
    }

    @Override
    public boolean recognises(String head) {
        return head.lines()
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(line -> HEADINGS.matcher(line).matches()
                        || HYPO71.matcher(line).matches()
                        || (SUMMARY.matcher(line).matches()
                                && line.substring(4, 10).matches("[ 01]\\d[ 0-3]\\d[ 0-2]\\d")));
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        Stream<String> top = source.head().lines().limit(5);
        return new Summaries(
                name(), top.filter(HEADINGS.asMatchPredicate()).findFirst().orElse(""));
    }

    /** The headings are empty for the Y2000 format. */
    private record Summaries(String name, String headings) implements EventReader {
        @Override
        public void read(TextSource source, EventSink sink) throws IOException {
            try (Lines lines = source.lines()) {
                while (sink.wantsMore() && lines.next()) {
                    FixedLine line = FixedLine.of(lines);
                    RawEvent event = new RawEvent();
                    if (!headings.isEmpty()
                            && !line.text().isBlank()
                            && !HEADINGS.matcher(line.text()).matches()) {
                        sink.line(event, readable(line, event), lines, source);
                    } else if (SUMMARY.matcher(line.text()).matches()) {
                        sink.line(event, packed(line, event), lines, source);
                    } else if (HYPO71.matcher(line.text()).matches()) {
                        sink.line(event, hypo71(line, event), lines, source);
                    } else if (DATED.matcher(line.text()).lookingAt()) {
                        sink.line(event, "it is not a Y2000 summary line", lines, source);
                    }
                }
            }
        }

        /** The preferred magnitude, else the external, the amplitude and the duration one. */
        private @Nullable String readable(FixedLine line, RawEvent event) {
            Fields row = Fields.of(line.text(), Fields.SPACES);
            event.time = Timestamps.utc().parse(row.text(0) + " " + row.text(1) + ":" + row.text(2));
            event.latitude = row.number(3);
            event.longitude = row.number(4);
            event.depth = row.number(5);
            int id = headings.indexOf("ID-NUM") + "ID-NUM".length();
            event.id = line.field(id - 9, id);
            Stream.of("PREF-MAG", "EXT-MAG", "AMP-MAG1", "DUR-MAG1")
                    .map(headings::indexOf)
                    .filter(at -> at > 0)
                    .map(at -> Fields.of(line.raw(at + 1, at + 8), Fields.SPACES))
                    .filter(cells -> cells.text(0).matches("-?\\d?\\.\\d\\d"))
                    .findFirst()
                    .ifPresent(cells -> {
                        event.magnitude = cells.number(0);
                        event.magnitudeType = cells.text(1);
                    });
            return event.fault() != null || !Double.isNaN(event.depth)
                    ? event.fault()
                    : RawEvent.unreadable("depth", row.text(5));
        }
    }

    /** Longitudes are west unless marked E. A magnitude of zero stands for none, but for a preferred one that has its label. */
    private static @Nullable String packed(FixedLine line, RawEvent event) {
        event.time = Calendar.of(
                line.number(1, 4),
                line.number(5, 6),
                line.number(7, 8),
                line.orZero(9, 10),
                line.orZero(11, 12),
                line.orZero(13, 16) / 100);
        event.latitude = (line.orZero(17, 18) + line.orZero(20, 23) / 6000)
                * (line.field(19, 19).equals("S") ? -1 : 1);
        event.longitude = (line.orZero(24, 26) + line.orZero(28, 31) / 6000)
                * (line.field(27, 27).equals("E") ? 1 : -1);
        event.depth = line.number(32, 36) / 100;
        event.id = line.field(137, 146).replaceFirst("^0$", "");
        event.magnitudeType = line.field(147, 147).replaceFirst("^.", "M$0");
        event.magnitude = IntStream.of(148, 124, 71, 37)
                .filter(from -> line.orZero(from, from + 2) != 0 || (from == 148 && !event.magnitudeType.isEmpty()))
                .mapToDouble(from -> line.number(from, from + 2) / 100)
                .findFirst()
                .orElse(Double.NaN);
        if (event.latitude == 0 && event.longitude == 0) {
            event.eventType = "not locatable";
        }
        return line.isGarbled(148, 150) ? RawEvent.unreadable("magnitude", line.field(148, 150)) : event.fault();
    }

    private static @Nullable String hypo71(FixedLine line, RawEvent event) {
        event.time = Calendar.of(
                line.number(1, 4),
                line.number(5, 6),
                line.number(7, 8),
                line.orZero(10, 11),
                line.orZero(12, 13),
                line.number(14, 19));
        event.latitude = (line.orZero(20, 22) + line.number(24, 28) / 60)
                * (line.field(23, 23).equals("S") ? -1 : 1);
        event.longitude = (line.orZero(29, 32) + line.number(34, 38) / 60)
                * (line.field(33, 33).equals("E") ? 1 : -1);
        event.depth = line.number(39, 45);
        event.magnitude = line.number(48, 52);
        event.id = line.field(84, 93).replaceFirst("^0$", "");
        return line.isGarbled(48, 52) ? RawEvent.unreadable("magnitude", line.field(48, 52)) : event.fault();
    }
}
