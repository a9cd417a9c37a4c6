package org.aftershock.formats.agency;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.MechanismForm;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.FixedLine;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/** Global CMT's five lines per event. The event is the centroid, and Mw = ⅔ (log10 M0 − 16.1) with M0 in dyne·cm. */
public final class Ndk extends MarkedFormat {
    private static final Pattern FIRST_LINE = Pattern.compile(".{5}\\d{4}/\\d\\d/\\d\\d ");
    private static final Pattern MARK = Pattern.compile("^CENTROID: +-?\\d", Pattern.MULTILINE);
    private static final int LINES = 5;
    private static final int MOMENT_END = 56;

    /** The first and last column of the mechanism's numbers on the fifth line. */
    private static final Map<Role, List<Integer>> MECHANISM = Map.of(
            Role.T_PLUNGE,
            List.of(12, 14),
            Role.T_AZIMUTH,
            List.of(15, 18),
            Role.B_PLUNGE,
            List.of(27, 29),
            Role.P_PLUNGE,
            List.of(42, 44),
            Role.P_AZIMUTH,
            List.of(45, 48),
            Role.STRIKE,
            List.of(57, 60),
            Role.DIP,
            List.of(61, 63),
            Role.RAKE,
            List.of(64, 68));

    public Ndk() {
        super("ndk", MARK);
    }

    /** A line with a date starts an event, so one that has lost a line does not shift those after it. */
    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        List<FixedLine> group = new ArrayList<>();
        try (Lines lines = source.lines()) {
            while (sink.wantsMore() && lines.next()) {
                FixedLine line = FixedLine.of(lines);
                if (line.text().isBlank() || line.text().startsWith("#")) {
                    continue;
                }
                if (!group.isEmpty()
                        && (group.size() == LINES
                                || FIRST_LINE.matcher(line.text()).lookingAt())) {
                    pass(group, sink);
                }
                group.add(line);
            }
        }
        if (!group.isEmpty() && sink.wantsMore()) {
            boolean whole = group.size() == LINES && group.get(LINES - 1).text().length() >= MOMENT_END;
            if (!whole && FIRST_LINE.matcher(group.get(0).text()).lookingAt()) {
                throw source.cutShort("it stops within the event that starts on line "
                        + group.get(0).line());
            }
            pass(group, sink);
        }
    }

    private static void pass(List<FixedLine> group, EventSink sink) {
        RawEvent event = new RawEvent();
        sink.row(event, parse(group, event), group.get(0));
        group.clear();
    }

    private static @Nullable String parse(List<FixedLine> group, RawEvent event) {
        if (group.size() != LINES || !group.get(2).text().startsWith("CENTROID:")) {
            return "the event is not five lines with CENTROID on the third";
        }
        FixedLine centroid = group.get(2);
        String written = group.get(0).field(6, 26);
        long reference = Timestamps.utc().parse(written);
        double offsetSeconds = centroid.number(10, 18);
        if (reference == Calendar.INVALID || !(Math.abs(offsetSeconds) < 1e5)) {
            return RawEvent.unreadable("time", written + " + " + centroid.field(10, 18));
        }
        double logMoment =
                Math.log10(group.get(4).number(50, MOMENT_END)) + group.get(3).number(1, 2);
        if (!Double.isFinite(logMoment)) {
            return RawEvent.unreadable("scalar moment", group.get(4).field(50, MOMENT_END));
        }
        event.id = group.get(1).field(1, 16);
        event.time = Calendar.checked(reference + Math.round(offsetSeconds * 1e6));
        event.latitude = centroid.number(23, 29);
        event.longitude = centroid.number(35, 42);
        event.depth = centroid.number(48, 53);
        event.magnitude = 2.0 / 3 * (logMoment - 16.1);
        event.magnitudeType = "Mw";
        event.mechanism = MechanismForm.read(role -> {
            List<Integer> columns = MECHANISM.get(role);
            return columns == null ? Double.NaN : group.get(4).number(columns.get(0), columns.get(1));
        });
        return centroid.isGarbled(48, 53) ? RawEvent.unreadable("depth", centroid.field(48, 53)) : null;
    }
}
