package org.aftershock.formats.location;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/** The files of Waldhauser's hypoDD: locations (.loc, .reloc), event lists (event.dat, event.sel) and phase files. */
public final class HypoDd implements Format {
    private static final String NUMBER = "[ \t]+[-\\d.]+";
    private static final String YEAR = "(1[89]|20)\\d\\d";

    /** A kind of file, by the line that gives an event. The columns are those of latitude, longitude, depth and magnitude. */
    @SuppressWarnings("ImmutableEnumChecker") // A pattern cannot be changed.
    private enum Kind {
        LOCATIONS(
                "[ \t]*\\d+(" + NUMBER + "){3}([ \t]+\\S+){6}[ \t]+" + YEAR + "([ \t]+\\d\\d?){4}(" + NUMBER + "){2}.*",
                1,
                16),
        EVENTS("[ \t]*" + YEAR + "\\d{4}[ \t]+\\d{1,8}(" + NUMBER + "){7}[ \t]+\\d+([ \t]+\\d)?[ \t]*", 2, 5),
        PHASES("#[ \t]*" + YEAR + "([ \t]+\\d\\d?){4}(" + NUMBER + "){8}[ \t]+\\S+[ \t]*", 6, 9);

        private final Pattern line;
        private final int latitude;
        private final int magnitude;

        Kind(String line, int latitude, int magnitude) {
            this.line = Pattern.compile(line);
            this.latitude = latitude;
            this.magnitude = magnitude;
        }

        void read(TextSource source, EventSink sink) throws IOException {
            RawEvent event = new RawEvent();
            try (Lines lines = source.lines()) {
                while (sink.wantsMore() && lines.next()) {
                    String text = lines.text().strip();
                    if (!text.isEmpty() && text.startsWith("#") == (this == PHASES)) {
                        sink.line(
                                event,
                                line.matcher(text).matches()
                                        ? parse(Fields.of(text.replace("#", ""), Fields.SPACES), event)
                                        : "it is not an event line of hypoDD",
                                lines,
                                source);
                    }
                }
            }
        }

        private @Nullable String parse(Fields row, RawEvent event) {
            int year = this == LOCATIONS ? 10 : 0;
            double clock = row.number(1);
            event.time = this == EVENTS
                    ? Calendar.sum(
                            Timestamps.utc().parse(row.text(0)),
                            Calendar.clock((long) clock / 1_000_000, (long) clock / 10_000 % 100, clock % 10_000 / 100))
                    // A relocation can move the seconds under zero.
                    : Calendar.sum(
                            Calendar.of(
                                    row.number(year),
                                    row.number(year + 1),
                                    row.number(year + 2),
                                    row.number(year + 3),
                                    row.number(year + 4),
                                    0),
                            Math.abs(row.number(year + 5)) < 100
                                    ? Math.round(1e6 * row.number(year + 5))
                                    : Calendar.INVALID);
            event.id = row.text(this == LOCATIONS ? 0 : magnitude + 4);
            event.latitude = row.number(latitude);
            event.longitude = row.number(latitude + 1);
            event.depth = row.number(latitude + 2);
            event.magnitude = row.number(magnitude);
            return Double.isNaN(event.depth + event.magnitude) ? "the depth or the magnitude cannot be read" : null;
        }
    }

    @Override
    public String name() {
        return "hypodd";
    }

    @Override
    public boolean recognises(String head) {
        return kindOf(head).isPresent();
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        return kindOf(source.head())
                .map(kind -> new EventLines(name(), kind))
                .orElseThrow(
                        () -> source.refusal("does not start with an event line of hypoDD. Leave catalog.format out."));
    }

    private static Optional<Kind> kindOf(String head) {
        return head.lines()
                .filter(line -> !line.isBlank())
                .limit(1)
                .filter(line -> line.length() < 400)
                .flatMap(first -> Stream.of(Kind.values())
                        .filter(kind -> kind.line.matcher(first).matches()))
                .findFirst();
    }

    private record EventLines(String name, Kind kind) implements EventReader {
        @Override
        public void read(TextSource source, EventSink sink) throws IOException {
            kind.read(source, sink);
        }
    }
}
