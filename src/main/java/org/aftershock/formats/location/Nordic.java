package org.aftershock.formats.location;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.FixedLine;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.jspecify.annotations.Nullable;

/**
 * SEISAN's Nordic format. An event is a block of lines, of which the first gives its origin and first magnitude; a line of type H
 * gives the origin to more digits. In a compact file, each line is an event.
 */
public final class Nordic implements Format {
    private static final Pattern ORIGIN =
            Pattern.compile(" (1\\d|20)\\d\\d [ \\d]{3}\\d.[ \\d]{4} [ \\d.]{4}.[LRD ].[-\\d. ]{20}.*");
    private static final Map<String, String> TYPES =
            Map.of("E", "explosion", "P", "explosion", "I", "induced", "L", "landslide");

    @Override
    public String name() {
        return "nordic";
    }

    @Override
    public boolean recognises(String head) {
        return head.lines()
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(line -> isOrigin(line) && "LRD".indexOf(line.charAt(21)) >= 0);
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        return new Blocks(name(), source.head().lines().limit(1000).allMatch(Nordic::isOrigin));
    }

    private static boolean isOrigin(String line) {
        return line.length() <= 82
                && (line.length() < 80 || "1 ".indexOf(line.charAt(79)) >= 0)
                && ORIGIN.matcher(line).matches();
    }

    private record Blocks(String name, boolean compact) implements EventReader {
        @Override
        public void read(TextSource source, EventSink sink) throws IOException {
            FixedLine first = null;
            FixedLine exact = null;
            try (Lines lines = source.lines()) {
                for (boolean more = true; more && sink.wantsMore(); ) {
                    more = lines.next();
                    boolean blank = !more || lines.text().isBlank();
                    if (first != null && (blank || compact)) {
                        pass(first, exact, sink);
                        first = null;
                        exact = null;
                    }
                    if (!blank && first == null) {
                        first = FixedLine.of(lines);
                    } else if (!blank
                            && exact == null
                            && FixedLine.of(lines).raw(80, 80).equals("H")) {
                        exact = FixedLine.of(lines);
                    }
                }
            }
        }
    }

    private static void pass(FixedLine line, @Nullable FixedLine exact, EventSink sink) {
        int magnitude = IntStream.of(56, 64, 72)
                .filter(from -> !line.field(from, from + 3).isEmpty())
                .findFirst()
                .orElse(56);
        if (!isOrigin(line.text()) || line.isGarbled(39, 43) || line.isGarbled(magnitude, magnitude + 3)) {
            sink.reject("an event does not start with a readable line of type 1", line);
            return;
        }
        boolean precise = exact != null
                && Math.abs(exact.number(24, 32) - line.number(24, 30)) < 0.002
                && Math.abs(exact.number(17, 22) - line.number(17, 20)) < 0.11;
        FixedLine origin = precise ? Objects.requireNonNull(exact) : line;
        RawEvent event = new RawEvent();
        event.time = Calendar.of(
                line.number(2, 5),
                line.number(7, 8),
                line.number(9, 10),
                line.orZero(12, 13),
                line.orZero(14, 15),
                origin.orZero(17, precise ? 22 : 20));
        event.latitude = precise ? origin.number(24, 32) : line.number(24, 30);
        event.longitude = precise ? origin.number(34, 43) : line.number(31, 38);
        event.depth = precise ? origin.number(45, 52) : line.number(39, 43);
        event.magnitude = line.number(magnitude, magnitude + 3);
        event.magnitudeType = line.field(magnitude + 4, magnitude + 4).replaceFirst("^.", "M$0");
        event.eventType = TYPES.getOrDefault(line.field(23, 23), "");
        if (line.field(24, 38).isEmpty()) {
            event.id = "unlocated " + line.field(2, 20);
            event.eventType = "not locatable";
        }
        sink.event(event, line);
    }
}
