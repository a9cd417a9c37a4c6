package org.aftershock.python;

import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Records;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.TypedColumn;
import org.aftershock.ingest.TypedTable;

/** Events and records as whole columns. */
final class ReplyTables {
    private ReplyTables() {}

    /** With the headings of a run's {@code events}, whose depths a reader takes without a guess. */
    static TypedTable events(Catalog catalog) {
        Events events = catalog.events();
        return new TypedTable(
                "events",
                events.size(),
                List.of(
                        TypedColumn.of("event_id", events.ids()),
                        TypedColumn.of("time", TypedColumn.Type.INSTANT, events.times()),
                        TypedColumn.of("latitude", events.latitudes()),
                        TypedColumn.of("longitude", events.longitudes()),
                        TypedColumn.of("depth_km", events.depthsKm()),
                        TypedColumn.of("magnitude", events.magnitudes()),
                        TypedColumn.of("magnitude_type", catalog.magnitudeTypes())));
    }

    /** The files' other columns. One that would be read in place of one of the events' own has input_ before its heading. */
    static TypedTable others(Catalog catalog) {
        List<String> own = Lists.map(events(catalog).columns(), TypedColumn::heading);
        ReadingRules rules = CatalogSettings.DEFAULTS.rules();
        List<String> rivals = Lists.where(
                catalog.otherColumns().headings(),
                heading -> !Layout.headingsRead(Lists.concat(own, List.of(heading)), rules)
                        .containsAll(own));
        OtherColumns others = catalog.otherColumns().besides(Lists.concat(own, rivals));
        return new TypedTable(
                "others",
                catalog.events().size(),
                Lists.of(
                        others.headings().size(),
                        k -> TypedColumn.of(
                                others.headings().get(k), others.columns().get(k))));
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
