package org.aftershock.formats.agency;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * The Southern California Earthquake Data Center's text: date, time, event type, a geographic type in the newer
 * layout, magnitude and its type, latitude, longitude, depth, quality, id and two counts.
 */
public final class ScedcText extends MarkedFormat {
    private static final Pattern MARK = Pattern.compile(
            "^#YYY/MM/DD\\s+HH:mm:SS.ss\\s+ET\\s|^ *\\d{4}/\\d\\d/\\d\\d[ \t]+[\\d:.]+[ \t]+[a-z]{2}[ \t]+([a-z][ \t]+)?"
                    + "[-\\d.]+[ \t]+[a-z]{1,2}([ \t]+\\S+){7}[ \t]*$",
            Pattern.MULTILINE);

    public ScedcText() {
        super("scedc", MARK);
    }

    @Override
    public Optional<Lines> independentRows(TextSource source, InputStream in) {
        return Optional.of(new Lines(source, in, Fields.NO_SEPARATOR));
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        Fields row = new Fields(Fields.SPACES);
        Timestamps times = Timestamps.utc();
        RawEvent event = new RawEvent();
        try (Lines lines = source.lines()) {
            while (sink.wantsMore() && lines.next()) {
                lines.splitInto(row);
                if (row.filledSize() > 0 && !row.isComment() && !isPageTag(row)) {
                    sink.line(event, parse(row, times, event), lines, source);
                }
            }
        }
    }

    /** The data center's search page wraps the same rows in HTML. */
    private static boolean isPageTag(Fields row) {
        return row.size() < 12 && row.text(0).startsWith("<");
    }

    private static @Nullable String parse(Fields row, Timestamps times, RawEvent event) {
        int magnitude = row.size() - 9;
        if (magnitude != 3 && magnitude != 4) {
            return "the row has " + row.size() + " fields, not 12 or 13";
        }
        event.time = times.parse(row, 0, 1);
        event.eventType = row.text(2);
        event.magnitude = row.number(magnitude);
        event.magnitudeType = row.text(magnitude + 1);
        event.latitude = row.number(magnitude + 2);
        event.longitude = row.number(magnitude + 3);
        event.depth = row.number(magnitude + 4);
        event.id = row.text(magnitude + 6);
        if (event.time == Calendar.INVALID) {
            return RawEvent.unreadable("time", row.text(0) + " " + row.text(1));
        }
        if (Double.isNaN(event.magnitude) && !row.isMissing(magnitude)) {
            return RawEvent.unreadable("magnitude", row.text(magnitude));
        }
        if (Double.isNaN(event.latitude + event.longitude + event.depth)) {
            return RawEvent.unreadable("place", String.join(" ", row.texts().subList(magnitude + 2, magnitude + 5)));
        }
        return null;
    }
}
