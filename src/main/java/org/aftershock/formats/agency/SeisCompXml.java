package org.aftershock.formats.agency;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.XmlWalk;

/** SeisComP's XML. Events come after all origins and name theirs by id, so the origins and magnitudes are held in memory. Depths are in km. */
public final class SeisCompXml extends MarkedFormat {
    private static final Pattern MARK = Pattern.compile("<(\\w{1,40}:)?seiscomp[\\s>]");
    private static final int BYTES_PER_SOLUTION = 2000;

    public SeisCompXml() {
        super("seiscomp", MARK);
    }

    @Override
    public boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && super.recognises(head);
    }

    @Override
    public long mostRows(TextSource source) throws IOException {
        return source.countInFile("<");
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        Map<String, WrittenEvent> solutions = new HashMap<>();
        XmlWalk.over(source, xml -> {
            while (xml.nextNamed("EventParameters", 0)) {
                String namespace = xml.namespace();
                for (int depth = xml.depth(); sink.wantsMore() && xml.nextChild(depth, namespace); ) {
                    if (xml.name().equals("origin")) {
                        origin(xml, solutions, source);
                    } else if (xml.name().equals("event")) {
                        long line = xml.line();
                        event(xml, solutions).pass(line, TimeFormat.AUTO, sink);
                    }
                }
            }
        });
    }

    /** An origin's first magnitude is also held under the origin's own id, for an event that prefers none. */
    private static void origin(XmlWalk xml, Map<String, WrittenEvent> solutions, TextSource source)
            throws XMLStreamException {
        WrittenEvent origin = new WrittenEvent();
        solutions.put(xml.publicId(), origin);
        String namespace = xml.namespace();
        for (int depth = xml.depth(); solutions.size() < Runtime.getRuntime().maxMemory() / BYTES_PER_SOLUTION; ) {
            if (!xml.nextChild(depth, namespace)) {
                return;
            }
            if (xml.name().matches("magnitude|networkMagnitude")) {
                String id = xml.publicId();
                WrittenEvent magnitude =
                        QuakeMl.solution(xml, Map.of("magnitude/value", Role.MAGNITUDE, "type", Role.MAGNITUDE_TYPE));
                solutions.put(id, magnitude);
                if (origin.get(Role.MAGNITUDE).isEmpty()) {
                    origin.putAll(magnitude);
                }
            } else {
                QuakeMl.collect(xml, xml.name(), QuakeMl.OF_ORIGIN, origin);
            }
        }
        throw source.refusal(
                "has more origins than this process can hold. Split it by time, or ask its source for QuakeML.");
    }

    private static WrittenEvent event(XmlWalk xml, Map<String, WrittenEvent> solutions) throws XMLStreamException {
        WrittenEvent event = new WrittenEvent();
        event.put(Role.ID, xml.publicId());
        String origin = "";
        String magnitude = "";
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth, namespace); ) {
            switch (xml.name()) {
                case "preferredOriginID" -> origin = xml.text();
                case "originReference" -> origin = origin.isEmpty() ? xml.text() : origin;
                case "preferredMagnitudeID" -> magnitude = xml.text();
                case "type", "creationInfo" -> QuakeMl.collect(xml, xml.name(), QuakeMl.OF_EVENT, event);
                default -> {}
            }
        }
        Stream.of(origin, magnitude)
                .filter(id -> !id.isEmpty())
                .map(solutions::get)
                .filter(Objects::nonNull)
                .forEach(event::putAll);
        return event;
    }
}
