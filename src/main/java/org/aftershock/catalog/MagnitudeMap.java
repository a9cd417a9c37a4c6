package org.aftershock.catalog;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aftershock.contract.Column;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Table;
import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

/**
 * Mc, b and b-positive at the nodes of a grid, each from the events within a radius of it (Wiemer and Wyss 2000). Magnitudes are
 * rounded to tenths, and Mc is the fullest tenth plus 0.2.
 *
 * @param start of the events that it rests on; null for the catalog's own
 * @param nodes those with events enough for an Mc
 */
public record MagnitudeMap(
        double spacingDegrees, double radiusKm, @Nullable Instant start, List<Node> nodes) {
    /** An Mc needs so many events, b so many from Mc up, and b-positive so many rises. */
    public static final int FEWEST = 50;

    /** The default radius, for each degree between nodes. */
    private static final double KM_PER_SPACING = 300;

    private static final int MOST_NODES = 500_000;
    private static final double MOST_VISITS = 3e9;

    @Table(name = "nodes", about = "Mc and b at the nodes of a grid.")
    public record Node(
            @Column(value = "Of the node", unit = "degrees") double latitude,
            @Column(value = "Of the node", unit = "degrees") double longitude,

            @Column("Within the radius, with a magnitude or without")
            long events,

            @Column("By maximum curvature") double mc,

            @Column("From mc up; null with too few events") @Nullable
            Double b,

            @Column("Shi and Bolt's error") @Nullable Double bError,

            @Column("From the rises between those events") @Nullable
            Double bPositive,

            @Column("Its error") @Nullable Double bPositiveError) {}

    /** The catalog is in time order, and the counts are its own. A spacing or radius that is null follows from the area. */
    public static MagnitudeMap of(
            Events catalog,
            MagnitudeCounts magnitudes,
            @Nullable Instant start,
            @Nullable Double spacingDegrees,
            @Nullable Double radiusKm) {
        Events events = start == null ? catalog : catalog.where(i -> catalog.times()[i] >= Time.micros(start));
        boolean zeroIsNone = magnitudes.spikeAtZero() > 0;
        IntPredicate measured = i -> !zeroIsNone || events.magnitudes()[i] != 0;
        Region box = Extremes.of(events).box();
        double spacing = Objects.requireNonNullElseGet(
                spacingDegrees, () -> MapGrid.forMap(box).size());
        double radius = Objects.requireNonNullElse(radiusKm, Magnitudes.rounded(KM_PER_SPACING * spacing));
        MapGrid cells = MapGrid.of(box, spacing);
        MapGrid grid = new MapGrid(
                cells.west(),
                cells.south(),
                spacing,
                (int) Math.min(Math.rint(360 / spacing), cells.columns() + 1),
                cells.rows() + 1);
        double nodes = (double) grid.columns() * grid.rows();
        if (nodes > MOST_NODES
                || events.size() * Math.min(nodes, Math.pow(2 * radius / (spacing * Sphere.KM_PER_DEGREE) + 1, 2))
                        > MOST_VISITS) {
            throw Problem.GRID_TOO_FINE.refusal(nodes, events.size());
        }
        Circles circles = new Circles(events, grid, radius);
        int[] tenths = Arrays.stream(events.magnitudes())
                .mapToInt(magnitude -> Magnitudes.nearest(magnitude, 0.1))
                .toArray();
        int lowest = Arrays.stream(tenths).min().orElseThrow();
        int bins = Arrays.stream(tenths).max().orElseThrow() - lowest + 1;
        double used = Math.max(0.1, magnitudes.step());

        int[][] counts = new int[grid.cells()][];
        int[] within = new int[grid.cells()];
        circles.forEach((i, node) -> {
            within[node]++;
            if (measured.test(i)) {
                count(counts, node, bins, tenths[i] - lowest);
            }
        });
        int[] kept = Rows.where(
                grid.cells(),
                node -> counts[node] != null && Arrays.stream(counts[node]).sum() >= FEWEST);
        int[] least = new int[grid.cells()];
        Arrays.fill(least, Integer.MAX_VALUE);
        for (int node : kept) {
            least[node] = Magnitudes.nearest(
                    McMethod.MAXIMUM_CURVATURE
                            .of(MagnitudeHistogram.ofTenths(lowest, counts[node]), used)
                            .orElseThrow(),
                    0.1);
        }
        int[][] rises = new int[grid.cells()][];
        int[] last = new int[grid.cells()];
        Arrays.fill(last, Integer.MAX_VALUE);
        circles.forEach((i, node) -> {
            if (tenths[i] >= least[node] && measured.test(i)) {
                if (tenths[i] > last[node]) {
                    count(rises, node, bins, tenths[i] - last[node]);
                }
                last[node] = tenths[i];
            }
        });
        return new MagnitudeMap(spacing, radius, start, Lists.of(kept.length, k -> {
            int node = kept[k];
            MagnitudeHistogram all = MagnitudeHistogram.ofTenths(lowest, counts[node]);
            Optional<BValue> b = BValue.of(all, least[node] / 10.0, used).filter(found -> found.events() >= FEWEST);
            Optional<BValue> positive = Optional.ofNullable(rises[node])
                    .flatMap(own -> BValue.of(MagnitudeHistogram.ofTenths(0, own), used, used))
                    .filter(found -> found.events() >= FEWEST);
            return new Node(
                    grid.southOf(node),
                    grid.westOf(node),
                    within[node],
                    least[node] / 10.0,
                    b.map(BValue::b).orElse(null),
                    b.map(BValue::stdError).orElse(null),
                    positive.map(BValue::b).orElse(null),
                    positive.map(BValue::stdError).orElse(null));
        }));
    }

    /** Which events a node has, as in "the events within 30 km, from 2006 on". */
    public String eventsInWords() {
        return "the events within " + TableValues.plain(radiusKm) + " km"
                + (start == null ? "" : ", from " + Time.brief(start) + " on");
    }

    private static void count(int[][] counts, int node, int bins, int bin) {
        if (counts[node] == null) {
            counts[node] = new int[bins];
        }
        counts[node][bin]++;
    }

    /** Takes an event's row and a node whose circle holds it. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int row, int node);
    }

    /** The circles about the south-western corners of a grid's cells. */
    private static final class Circles {
        private final Events events;
        private final MapGrid grid;
        private final double radiusKm;
        private final double[] places;
        private final double[] nodes;

        Circles(Events events, MapGrid grid, double radiusKm) {
            this.events = events;
            this.grid = grid;
            this.radiusKm = radiusKm;
            places = events.places();
            nodes = new double[3 * grid.cells()];
            IntStream.range(0, grid.cells())
                    .forEach(node -> Sphere.place(grid.southOf(node), grid.westOf(node), nodes, 3 * node));
        }

        /** In the order of the events. */
        void forEach(Visitor visitor) {
            double squared = Sphere.chordSquared(radiusKm);
            for (int i = 0; i < events.size(); i++) {
                int row = i;
                grid.forEachNear(events.latitudes()[i], events.longitudes()[i], radiusKm, (node, east, north) -> {
                    if (Sphere.chordSquared(places, 3 * row, nodes, 3 * node) <= squared) {
                        visitor.visit(row, node);
                    }
                });
            }
        }
    }
}
