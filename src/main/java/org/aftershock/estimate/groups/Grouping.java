package org.aftershock.estimate.groups;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.FaultingStyle;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.Lists;
import org.aftershock.numeric.Vectors;

/**
 * One way to divide events into groups.
 *
 * @param key the name of the way, as a job writes it
 */
public record Grouping(String key, List<String> names, Rule rule) implements Serializable {
    public static final String DEPTH = "depth_km";
    public static final String FAULTING = "faulting";

    /** Gives an event's group as a place among the names, or −1. The styles are the labels of the events' mechanisms. */
    @FunctionalInterface
    public interface Rule extends Serializable {
        int groupOf(Events events, Texts styles, int row);
    }

    /** A group holds its upper edge, which is the smaller depth, and the last also holds its lower one. */
    public static Grouping byDepth(List<Double> edgesKm) {
        double[] edges = Vectors.of(edgesKm, edge -> edge + 0.0);
        return new Grouping(
                DEPTH,
                between(
                        edgesKm,
                        edge -> BigDecimal.valueOf(edge).stripTrailingZeros().toPlainString(),
                        " km"),
                (events, styles, row) -> events.depthsKm()[row] == edges[edges.length - 1]
                        ? edges.length - 2
                        : step(Arrays.binarySearch(edges, events.depthsKm()[row] + 0.0), edges.length));
    }

    /** A group holds its start and not its end. */
    public static Grouping byPeriod(List<Instant> edges) {
        long[] micros = edges.stream().mapToLong(Time::micros).toArray();
        return new Grouping(
                "period",
                between(edges, Time::brief, ""),
                (events, styles, row) -> step(Arrays.binarySearch(micros, events.times()[row]), micros.length));
    }

    public static Grouping byRegion(Zones zones) {
        return new Grouping(
                "region",
                zones.names(),
                (events, styles, row) -> zones.at(events.latitudes()[row], events.longitudes()[row]));
    }

    public static Grouping byFaulting() {
        List<String> labels = Lists.map(List.of(FaultingStyle.values()), FaultingStyle::label);
        return new Grouping(FAULTING, labels, (events, styles, row) -> labels.indexOf(styles.get(row)));
    }

    public int size() {
        return names.size();
    }

    private static <T> List<String> between(List<T> edges, Function<T, String> text, String unit) {
        return Lists.of(edges.size() - 1, k -> text.apply(edges.get(k)) + " to " + text.apply(edges.get(k + 1)) + unit);
    }

    /** From the result of a binary search among the edges. */
    private static int step(int found, int edges) {
        int step = found >= 0 ? found : -found - 2;
        return step < edges - 1 ? step : -1;
    }
}
