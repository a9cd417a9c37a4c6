package org.aftershock.python;

import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanism;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Records;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.TypedColumn;
import org.aftershock.ingest.TypedTable;
import org.aftershock.numeric.Vectors;

/** Events and records as whole columns. */
final class ReplyTables {
    /** The headings of a run's {@code events}, whose depths a reader takes without a guess. */
    private static final List<String> EVENTS =
            List.of("event_id", "time", "latitude", "longitude", "depth_km", "magnitude", "magnitude_type");

    private ReplyTables() {}

    static TypedTable events(Catalog catalog) {
        return events(catalog.events(), catalog.magnitudeTypes());
    }

    static TypedTable events(Events events, Texts magnitudeTypes) {
        return new TypedTable(
                "events",
                events.size(),
                List.of(
                        TypedColumn.of(EVENTS.get(0), events.ids()),
                        TypedColumn.of(EVENTS.get(1), TypedColumn.Type.INSTANT, events.times()),
                        TypedColumn.of(EVENTS.get(2), events.latitudes()),
                        TypedColumn.of(EVENTS.get(3), events.longitudes()),
                        TypedColumn.of(EVENTS.get(4), events.depthsKm()),
                        TypedColumn.of(EVENTS.get(5), events.magnitudes()),
                        TypedColumn.of(EVENTS.get(6), magnitudeTypes)));
    }

    /** The files' other columns, less the one that became the magnitudes' types. Of files that are no tables, they are the mechanisms. */
    static TypedTable others(Catalog catalog) {
        OtherColumns all = catalog.otherColumns();
        if (all.headings().isEmpty()) {
            return new TypedTable("others", catalog.events().size(), mechanisms(catalog));
        }
        Texts types = catalog.magnitudeTypes();
        int[] kept = Rows.where(
                all.columns().size(),
                k -> types.bytes().length == 0
                        || !Arrays.equals(all.columns().get(k).bytes(), types.bytes()));
        List<String> headings =
                besideEvents(Lists.of(kept.length, k -> all.headings().get(kept[k])));
        return new TypedTable(
                "others",
                catalog.events().size(),
                Lists.of(
                        kept.length,
                        k -> TypedColumn.of(headings.get(k), all.columns().get(kept[k]))));
    }

    /** None if no event has a mechanism. */
    static List<TypedColumn> mechanisms(Catalog catalog) {
        Mechanisms mechanisms = catalog.mechanisms();
        int size = catalog.events().size();
        return mechanisms.isEmpty()
                ? List.of()
                : List.of(
                        TypedColumn.of("strike", Vectors.of(size, row -> mechanisms.angle(row, Mechanism::strike))),
                        TypedColumn.of("dip", Vectors.of(size, row -> mechanisms.angle(row, Mechanism::dip))),
                        TypedColumn.of("rake", Vectors.of(size, row -> mechanisms.angle(row, Mechanism::rake))),
                        TypedColumn.of("faulting", mechanisms.styles(size)));
    }

    /** A heading that would be read in place of one of the events' own gets input_ before it, and a repeated one a number after it. */
    static List<String> besideEvents(List<String> headings) {
        List<String> all = new ArrayList<>(EVENTS);
        for (String heading : headings) {
            boolean rival = EVENTS.contains(heading)
                    || !Layout.headingsRead(Lists.concat(EVENTS, List.of(heading)), CatalogSettings.DEFAULTS.rules())
                            .containsAll(EVENTS);
            String stem = rival ? "input_" + heading : heading;
            String free = stem;
            for (int k = 1; all.contains(free); k++) {
                free = stem + "." + k;
            }
            all.add(free);
        }
        return all.subList(EVENTS.size(), all.size());
    }

    /** Places in a table, from 0, with more columns for those rows. */
    static TypedTable rows(int[] rows, List<TypedColumn> more) {
        TypedColumn places = TypedColumn.of(
                "row",
                TypedColumn.Type.WHOLE,
                Arrays.stream(rows).asLongStream().toArray());
        return new TypedTable("rows", rows.length, Lists.concat(List.of(places), more));
    }

    /** The components must be numbers, instants or text. */
    static <R extends Record> TypedTable of(String name, Class<R> type, List<R> rows) {
        return new TypedTable(
                name, rows.size(), Lists.map(List.of(type.getRecordComponents()), part -> column(part, rows)));
    }

    private static TypedColumn column(RecordComponent part, List<? extends Record> rows) {
        String heading = Names.snakeCase(part.getName());
        Stream<Optional<Object>> cells = rows.stream().map(row -> Optional.ofNullable(Records.get(row, part)));
        return switch (part.getType().getSimpleName()) {
            case "String" ->
                TypedColumn.of(
                        heading,
                        Texts.of(cells.map(cell -> (String) cell.orElse("")).toList()));
            case "double", "Double" ->
                TypedColumn.of(
                        heading,
                        cells.mapToDouble(cell -> (Double) cell.orElse(Double.NaN))
                                .toArray());
            case "long", "Long" ->
                TypedColumn.of(
                        heading,
                        TypedColumn.Type.WHOLE,
                        cells.mapToLong(cell -> (Long) cell.orElse(ColumnBlock.NULL))
                                .toArray());
            case "Instant" ->
                TypedColumn.of(
                        heading,
                        TypedColumn.Type.INSTANT,
                        cells.mapToLong(cell -> cell.map(time -> Time.micros((Instant) time))
                                        .orElse(ColumnBlock.NULL))
                                .toArray());
            default -> throw new IllegalArgumentException(part + " has no column type");
        };
    }
}
