package org.aftershock.partition.layout;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Extremes;
import org.aftershock.catalog.GridCounts;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.engine.Parts;

/** Fixed-size summaries of a catalog for the report's figures, so that the report never reads the events. */
public final class Overview {
    private static final int LARGEST = 2000;
    private static final int MAP_CELLS = 180;
    private static final int TIME_CELLS = 200;

    private Overview() {}

    /** The {@code map_cells} table. */
    @Table(name = "map_cells", about = "Epicentres counted on a grid that spans the catalog.")
    public record MapCell(
            @Column(value = "Centre of the cell", unit = "degrees")
            double latitude,

            @Column(value = "Centre of the cell", unit = "degrees")
            double longitude,

            @Column(value = "Side of every cell", unit = "degrees")
            double size,

            @Column("Events in the cell") long events) {}

    /** The {@code magnitude_time} table. */
    @Table(name = "magnitude_time", about = "Events counted by time and by tenths of magnitude.")
    public record TimeCell(
            @Column(value = "Centre of the cell", unit = "UTC")
            Instant time,

            @Column(value = "Length of every cell", unit = "days")
            double spanDays,

            @Column("Lower edge of the cell, which is 0.1 high")
            double magnitude,

            @Column("Events in the cell") long events) {}

    /** The {@code large_events} table. */
    @Table(name = "large_events", about = "The catalog's 2,000 largest events, largest first.")
    public record LargeEvent(
            @Column("The event") String eventId,
            @Column(value = "Origin time", unit = "UTC") Instant time,
            @Column(value = "Epicentre", unit = "degrees") double latitude,
            @Column(value = "Epicentre", unit = "degrees") double longitude,
            @Column("Its magnitude") double magnitude) {}

    private record Part(GridCounts map, GridCounts history, Events largest) implements Serializable {
        Part merge(Part other) {
            return new Part(
                    map.merge(other.map),
                    history.merge(other.history),
                    Overview.largest(Events.concat(List.of(largest, other.largest))));
        }
    }

    public static List<Record> of(DistributedCatalog catalog) {
        long first = catalog.extent().first();
        double spanDays = Math.max(1e-3, Time.days(catalog.extent().last() - first) * (1 + 1e-6)) / TIME_CELLS;
        double size = cellDegrees(catalog.events());
        Part all = catalog.events()
                .aggregate(
                        (part, events) -> {
                            Part own = new Part(new GridCounts(size, size), new GridCounts(1, 0.1), largest(events));
                            for (int i = 0; i < events.size(); i++) {
                                own.map.add(events.longitudes()[i], events.latitudes()[i]);
                                own.history.add(
                                        Time.days(events.times()[i] - first) / spanDays, events.magnitudes()[i]);
                            }
                            return own;
                        },
                        Part::merge);
        List<Record> rows = new ArrayList<>();
        all.map.squares().forEach(cell -> rows.add(new MapCell(cell.y(), cell.x(), size, cell.count())));
        for (GridCounts.Square cell : all.history.squares()) {
            Instant time = Time.instant(first + Time.micros(cell.x() * spanDays));
            rows.add(new TimeCell(time, spanDays, Magnitudes.rounded(cell.y() - 0.05), cell.count()));
        }
        Events top = all.largest;
        for (int i = 0; i < top.size(); i++) {
            rows.add(new LargeEvent(
                    top.ids().get(i),
                    Time.instant(top.times()[i]),
                    top.latitudes()[i],
                    top.longitudes()[i],
                    top.magnitudes()[i]));
        }
        return rows;
    }

    /** A power of two, such that the catalog spans at most so many cells whether the map is cut at 180° or at 0°. */
    private static double cellDegrees(Parts<Events> events) {
        Extremes all = events.aggregate((part, block) -> Extremes.of(block), Extremes::merge);
        double span = Math.max(
                all.latitudes().width(),
                Math.min(all.longitudes().width(), all.eastings().width()));
        return Math.scalb(1.0, Math.getExponent(Math.nextDown(Math.max(0.1, span) / MAP_CELLS)) + 1);
    }

    private static Events largest(Events all) {
        // The 2,000th largest of a sample is no larger than that of all, so this cut loses none that is wanted.
        double[] sample = Arrays.copyOf(all.magnitudes(), Math.min(all.size(), 10 * LARGEST));
        Arrays.sort(sample);
        double least = sample.length > LARGEST ? sample[sample.length - LARGEST] : Double.NEGATIVE_INFINITY;
        Events events = all.where(i -> all.magnitudes()[i] >= least);
        return events.pick(Arrays.copyOf(events.largestFirst(), Math.min(LARGEST, events.size())));
    }
}
