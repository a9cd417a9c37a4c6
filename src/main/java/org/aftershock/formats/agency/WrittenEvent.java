package org.aftershock.formats.agency;

import java.time.ZoneOffset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.catalog.Csv;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.MechanismForm;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.Timestamps;

/** An event of a structured format, as the texts that its file gives for each role. */
final class WrittenEvent {
    private final Map<Role, String> texts = new EnumMap<>(Role.class);

    void put(Role role, String text) {
        texts.put(role, text.strip());
    }

    void putAll(WrittenEvent other) {
        texts.putAll(other.texts);
    }

    String get(Role role) {
        return texts.getOrDefault(role, "");
    }

    /** Hands on the event or its fault. A time that is one number is in the given format. */
    void pass(long line, TimeFormat numbers, EventSink sink) {
        RawEvent event = new RawEvent();
        event.id = get(Role.ID);
        event.time = time(Role.TIME, numbers);
        event.updated = time(Role.UPDATED, numbers);
        event.latitude = Numbers.parse(get(Role.LATITUDE));
        event.longitude = Numbers.parse(get(Role.LONGITUDE));
        event.depth = Numbers.parse(get(Role.DEPTH));
        event.magnitude = Numbers.parse(get(Role.MAGNITUDE));
        event.magnitudeType = get(Role.MAGNITUDE_TYPE);
        event.eventType =
                get(Role.STATUS).equalsIgnoreCase(EventTypes.DELETED) ? EventTypes.DELETED : get(Role.EVENT_TYPE);
        if (!Collections.disjoint(texts.keySet(), MechanismForm.ROLES)) {
            event.mechanism = MechanismForm.read(role -> Numbers.parse(get(role)));
        }
        RowPosition place = RowPosition.of(line, String.join(" ", texts.values()));
        Optional<Role> garbled = Stream.of(
                        event.time == Calendar.INVALID ? Role.TIME : null,
                        Double.isNaN(event.latitude) ? Role.LATITUDE : null,
                        Double.isNaN(event.longitude) ? Role.LONGITUDE : null,
                        Double.isNaN(event.depth) ? Role.DEPTH : null,
                        Double.isNaN(event.magnitude) ? Role.MAGNITUDE : null)
                .filter(role -> role != null && !cell(role).isMissing(0))
                .findFirst();
        if (garbled.isPresent()) {
            sink.reject(RawEvent.unreadable(garbled.get().key(), get(garbled.get())), place);
        } else {
            sink.event(event, place);
        }
    }

    private Fields cell(Role role) {
        return Fields.of(List.of(get(role)));
    }

    private long time(Role role, TimeFormat numbers) {
        return Csv.isNumber(get(role))
                ? numbers.micros(cell(role), 0, Numbers.POINT, ZoneOffset.UTC)
                : Timestamps.utc().parse(get(role));
    }
}
