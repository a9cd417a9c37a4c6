package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sparse two-dimensional histogram: a count for each occupied square of a grid. Merging is exact, in any order. */
public final class GridCounts implements Serializable {
    private final double width;
    private final double height;
    private final Map<Long, long[]> counts = new HashMap<>();

    /** An occupied square, by its centre. */
    public record Square(double x, double y, long count) {}

    public GridCounts(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** The key is multiplied out by an odd number, so that a map's hash keeps neighbouring squares apart. */
    public void add(double x, double y) {
        counts.computeIfAbsent(
                        key(step(x, width), step(y, height)), key -> new long[] {0, step(x, width), step(y, height)})[
                0]++;
    }

    public GridCounts merge(GridCounts other) {
        GridCounts both = new GridCounts(width, height);
        for (GridCounts part : List.of(this, other)) {
            part.counts.forEach((key, square) ->
                    both.counts.computeIfAbsent(key, k -> new long[] {0, square[1], square[2]})[0] += square[0]);
        }
        return both;
    }

    /** By x, then y. */
    public List<Square> squares() {
        return counts.values().stream()
                .map(square -> new Square(
                        Magnitudes.rounded((square[1] + 0.5) * width),
                        Magnitudes.rounded((square[2] + 0.5) * height),
                        square[0]))
                .sorted(Comparator.comparingDouble(Square::x).thenComparingDouble(Square::y))
                .toList();
    }

    private static long step(double value, double size) {
        return (long) Math.floor(value / size + Magnitudes.TOLERANCE);
    }

    private static long key(long column, long row) {
        return ((column << 32) + row) * 0x9e3779b97f4a7c15L;
    }
}
