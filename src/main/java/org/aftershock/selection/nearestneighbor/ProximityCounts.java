package org.aftershock.selection.nearestneighbor;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.GridCounts;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/**
 * The histograms of the nearest-neighbor links: of their proximity, and of its parts in time and in distance.
 *
 * @param coincident the links between two events at one rounded place
 */
public record ProximityCounts(GridCounts proximities, GridCounts pairs, long coincident) implements Serializable {
    private static final double FINE = 0.01;
    private static final double SHOWN = 0.1;
    private static final double PAIR_STEP = 0.125;

    /** One bar of the histogram. */
    @Table(name = "proximity", about = "The histogram of nearest-neighbor proximities, with the two fitted Gaussians.")
    public record Bar(
            @Column("The selection") String selection,

            @Column(value = "Centre of a bin 0.1 wide", unit = "log10(year km^Df)")
            double log10Proximity,

            @Column("Links in the bin") long links,

            @Column("Links that the lower Gaussian expects") @Nullable
            Double clustered,

            @Column("Links that the upper Gaussian expects") @Nullable
            Double background)
            implements OfSelection {}

    /** One square of the plane of rescaled time and distance. */
    @Table(
            name = "rescaled_pairs",
            about = "Nearest-neighbor links, counted in squares 0.125 wide of rescaled time and distance.")
    public record Pair(
            @Column("The selection") String selection,

            @Column(value = "Centre of the square", unit = "log10(year)")
            double log10RescaledTime,

            @Column(value = "Centre of the square", unit = "log10(km^Df)")
            double log10RescaledDistance,

            @Column("Links in the square") long links)
            implements OfSelection {}

    /** Entries that are NaN, for want of a parent, are passed over. */
    public static ProximityCounts of(double[] log10Times, double[] log10Distances, long coincident) {
        ProximityCounts counts =
                new ProximityCounts(new GridCounts(FINE, 1), new GridCounts(PAIR_STEP, PAIR_STEP), coincident);
        for (int i = 0; i < log10Times.length; i++) {
            if (!Double.isNaN(log10Times[i])) {
                counts.proximities.add(log10Times[i] + log10Distances[i], 0);
                counts.pairs.add(log10Times[i], log10Distances[i]);
            }
        }
        return counts;
    }

    public ProximityCounts merge(ProximityCounts other) {
        return new ProximityCounts(
                proximities.merge(other.proximities), pairs.merge(other.pairs), coincident + other.coincident);
    }

    public Optional<ProximityMixture> mixture() {
        List<GridCounts.Square> bins = proximities.squares();
        return ProximityMixture.fit(
                bins.stream().mapToDouble(GridCounts.Square::x).toArray(),
                bins.stream().mapToLong(GridCounts.Square::count).toArray());
    }

    public List<Record> rows(String selection, @Nullable ProximityMixture mixture) {
        SortedMap<Double, Long> bars = new TreeMap<>();
        proximities
                .squares()
                .forEach(bin -> bars.merge(
                        Magnitudes.rounded((Math.floor(bin.x() / SHOWN) + 0.5) * SHOWN), bin.count(), Long::sum));
        double scale = SHOWN * bars.values().stream().mapToLong(count -> count).sum();
        List<Record> rows = new ArrayList<>();
        bars.forEach((x, count) -> rows.add(new Bar(
                selection,
                x,
                count,
                mixture == null ? null : scale * mixture.clustered().density(x),
                mixture == null ? null : scale * mixture.background().density(x))));
        pairs.squares().forEach(square -> rows.add(new Pair(selection, square.x(), square.y(), square.count())));
        return rows;
    }
}
