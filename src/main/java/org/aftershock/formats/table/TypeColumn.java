package org.aftershock.formats.table;

import java.util.List;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;

/** A column called just "type", which may hold kinds of event, kinds of magnitude, or something else again. */
final class TypeColumn {
    private TypeColumn() {}

    /** The header, with that column in the role that its values show. */
    static Header resolve(Header header, Header own, Sample sample, ReadingRules rules, List<String> warnings) {
        int cell = header.cell(Role.EVENT_TYPE);
        List<String> values = sample.rows().stream()
                .filter(row -> !row.isMissing(cell))
                .map(row -> row.text(cell))
                .toList();
        if (!Role.plain(header.name(Role.EVENT_TYPE)).matches("type|et")
                || (rules.columns() != null && rules.columns().byRole().containsKey(Role.EVENT_TYPE))
                || values.isEmpty()
                || values.stream().anyMatch(EventTypes::isKnown)) {
            return header;
        }
        Header rest = header.without(Role.EVENT_TYPE);
        if (!header.has(Role.MAGNITUDE_TYPE)
                && sample.mostly(cell, (row, i) -> row.text(i).matches("[Mm]\\w{0,4}"))) {
            rest.cells().put(Role.MAGNITUDE_TYPE, cell);
        } else if (cell >= own.names().size()) {
            // A folder shows one value alone, so the known types may well be in the folders beside it.
            return header;
        } else {
            warnings.add(
                    "the column '" + header.name(Role.EVENT_TYPE)
                            + "' holds no known event type and is ignored; naming it as event_type in catalog.columns makes it count");
        }
        return rest;
    }
}
