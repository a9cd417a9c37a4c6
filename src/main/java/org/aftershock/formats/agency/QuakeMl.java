package org.aftershock.formats.agency;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.XmlWalk;

/** QuakeML, streamed an event at a time. The preferred origin, magnitude and focal mechanism count, else the first of each. */
public final class QuakeMl extends MarkedFormat {
    private static final Pattern MARK = Pattern.compile("<(\\w{1,40}:)?(quakeml|eventParameters)[\\s>/]");
    private static final int MAX_SOLUTIONS = 10_000;

    /** What the elements under an event, an origin or a magnitude hold, by their paths. */
    static final Map<String, Role> OF_EVENT = Map.of(
            "type", Role.EVENT_TYPE,
            "creationInfo/creationTime", Role.UPDATED,
            "creationInfo/modificationTime", Role.UPDATED);

    static final Map<String, Role> OF_ORIGIN = Map.of(
            "time/value", Role.TIME,
            "latitude/value", Role.LATITUDE,
            "longitude/value", Role.LONGITUDE,
            "depth/value", Role.DEPTH);
    private static final Map<String, Role> OF_MAGNITUDE =
            Map.of("mag/value", Role.MAGNITUDE, "type", Role.MAGNITUDE_TYPE);

    public QuakeMl() {
        super("quakeml", MARK);
    }

    @Override
    public boolean recognises(String head) {
        return head.stripLeading().startsWith("<") && super.recognises(head);
    }

    @Override
    public DepthScale.Declared depths() {
        return DepthScale.Declared.METRES;
    }

    @Override
    public long mostRows(TextSource source) throws IOException {
        return source.countInFile("<");
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        XmlWalk.over(source, xml -> {
            for (int token = xml.next();
                    token != XMLStreamConstants.END_DOCUMENT && sink.wantsMore();
                    token = xml.next()) {
                if (token == XMLStreamConstants.START_ELEMENT && xml.name().equals("event")) {
                    long line = xml.line();
                    event(xml, source).pass(line, TimeFormat.AUTO, sink);
                }
            }
        });
    }

    private static WrittenEvent event(XmlWalk xml, TextSource source) throws XMLStreamException {
        WrittenEvent event = new WrittenEvent();
        event.put(Role.ID, xml.publicId());
        Map<String, WrittenEvent> origins = new LinkedHashMap<>();
        Map<String, WrittenEvent> magnitudes = new LinkedHashMap<>();
        Map<String, WrittenEvent> mechanisms = new LinkedHashMap<>();
        String preferredMechanism = "";
        String preferredOrigin = "";
        String preferredMagnitude = "";
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth, namespace); ) {
            switch (xml.name()) {
                case "origin" -> origins.putIfAbsent(xml.publicId(), solution(xml, OF_ORIGIN));
                case "magnitude" -> magnitudes.putIfAbsent(xml.publicId(), solution(xml, OF_MAGNITUDE));
                case "focalMechanism" -> mechanisms.putIfAbsent(xml.publicId(), FocalMechanismXml.read(xml));
                case "preferredFocalMechanismID" -> preferredMechanism = xml.text();
                case "preferredOriginID" -> preferredOrigin = xml.text();
                case "preferredMagnitudeID" -> preferredMagnitude = xml.text();
                case "type", "creationInfo" -> collect(xml, xml.name(), OF_EVENT, event);
                default -> {}
            }
            if (origins.size() + magnitudes.size() + mechanisms.size() > MAX_SOLUTIONS) {
                throw source.refusal("has an event with over " + MAX_SOLUTIONS + " origins and magnitudes, near line "
                        + xml.line() + ". Ask its source for the preferred ones alone.");
            }
        }
        preferred(origins, preferredOrigin).ifPresent(event::putAll);
        preferred(magnitudes, preferredMagnitude).ifPresent(event::putAll);
        preferred(mechanisms, preferredMechanism).ifPresent(event::putAll);
        return event;
    }

    static WrittenEvent solution(XmlWalk xml, Map<String, Role> paths) throws XMLStreamException {
        WrittenEvent solution = new WrittenEvent();
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth, namespace); ) {
            collect(xml, xml.name(), paths, solution);
        }
        return solution;
    }

    static void collect(XmlWalk xml, String name, Map<String, Role> paths, WrittenEvent into)
            throws XMLStreamException {
        Role own = paths.get(name);
        if (own != null) {
            into.put(own, xml.text());
            return;
        }
        String namespace = xml.namespace();
        for (int depth = xml.depth(); xml.nextChild(depth, namespace); ) {
            Role role = paths.get(name + "/" + xml.name());
            if (role != null) {
                into.put(role, xml.text());
            }
        }
    }

    private static Optional<WrittenEvent> preferred(Map<String, WrittenEvent> solutions, String id) {
        return Optional.ofNullable(id.isEmpty() ? null : solutions.get(id))
                .or(() -> solutions.values().stream().findFirst());
    }
}
