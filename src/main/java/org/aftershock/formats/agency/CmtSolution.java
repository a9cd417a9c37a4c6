package org.aftershock.formats.agency;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aftershock.catalog.Mechanism;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.FixedLine;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.TextSource;

/** Global CMT's layout for one solution, a key to a line. The event is the centroid, and Mw follows from the tensor's norm. */
public final class CmtSolution extends MarkedFormat {
    private static final Pattern MARK = Pattern.compile("^ *event name:.*\\R\\s*time shift:", Pattern.MULTILINE);
    private static final Pattern FIRST_LINE =
            Pattern.compile(" ?[A-Za-z ]{0,6}?(\\d{4}) +(\\d+) +(\\d+) +(\\d+) +(\\d+) +([\\d.]+) .*");
    private static final List<String> KEYS = List.of(
            "event name", "time shift", "latitude", "longitude", "depth", "mrr", "mtt", "mpp", "mrt", "mrp", "mtp");

    public CmtSolution() {
        super("cmtsolution", MARK);
    }

    @Override
    public boolean recognises(String head) {
        return head.contains("event name:") && super.recognises(head);
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        Map<String, String> values = new HashMap<>();
        FixedLine first = null;
        try (Lines lines = source.lines()) {
            while (sink.wantsMore() && lines.next()) {
                String[] sides = lines.text().split(":", 2);
                String key = sides[0].strip()
                        .toLowerCase(Locale.ROOT)
                        .replace("latorutm", "latitude")
                        .replace("longorutm", "longitude");
                if (sides.length == 2 && KEYS.contains(key)) {
                    values.put(key, sides[1].strip());
                } else if (!key.isEmpty() && !key.matches("half duration|f0|hdurorf0")) {
                    if (first != null) {
                        pass(first, values, sink);
                    }
                    first = FixedLine.of(lines);
                    values.clear();
                }
            }
        }
        if (first != null && sink.wantsMore()) {
            if (!values.isEmpty() && !values.containsKey("mtp")) {
                throw source.cutShort("it stops within the event that starts on line " + first.line());
            }
            pass(first, values, sink);
        }
    }

    private static void pass(FixedLine first, Map<String, String> values, EventSink sink) {
        Matcher time = FIRST_LINE.matcher(first.text());
        double[] numbers = KEYS.stream()
                .skip(1)
                .mapToDouble(key -> Numbers.parse(values.getOrDefault(key, "").replaceFirst("[dD]", "e")))
                .toArray();
        if (!time.matches() || Double.isNaN(Arrays.stream(numbers).sum()) || Math.abs(numbers[0]) > 1e5) {
            sink.reject("the event lacks a readable time, place or tensor", first);
            return;
        }
        double[] parts = IntStream.rangeClosed(1, 6)
                .mapToDouble(group -> Numbers.parse(time.group(group)))
                .toArray();
        RawEvent event = new RawEvent();
        event.id = values.getOrDefault("event name", "");
        event.time = Calendar.sum(
                Calendar.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]), Math.round(1e6 * numbers[0]));
        event.latitude = numbers[1];
        event.longitude = numbers[2];
        event.depth = numbers[3];
        double squares = IntStream.range(4, 10)
                .mapToDouble(k -> (k < 7 ? 0.5 : 1) * numbers[k] * numbers[k])
                .sum();
        event.magnitude = 2.0 / 3 * (Math.log10(squares) / 2 - 16.1);
        event.magnitudeType = "Mw";
        event.mechanism = Mechanism.ofTensor(numbers[4], numbers[5], numbers[6], numbers[7], numbers[8], numbers[9])
                .orElse(null);
        sink.event(event, first);
    }
}
