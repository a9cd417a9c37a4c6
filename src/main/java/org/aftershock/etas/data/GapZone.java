package org.aftershock.etas.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.law.DetectionGap;

/**
 * Some of a tile's own events that lie close together, and so share their gaps: those of every source within 1000 km of
 * their centre.
 *
 * @param members places in {@link Tile#own}, ascending
 * @param nearby the rows of those sources, in time order
 */
record GapZone(int[] members, int[] nearby) {
    private static final double SIDE_KM = 300;
    private static final double REACH_SQUARED = Sphere.chordSquared(DetectionGap.RADIUS_KM);
    private static final double CUBE_REACH_SQUARED = Math.pow(DetectionGap.RADIUS_KM + Math.sqrt(3) * SIDE_KM, 2);

    static void forEach(Tile tile, Consumer<GapZone> visitor) {
        double[] places = tile.places();
        List<int[]> cubes = byCube(tile.sources().size(), row -> cube(places, row));
        BitSet nearby = new BitSet();
        for (int[] members : byCube(tile.own().length, k -> cube(places, tile.own()[k]))) {
            double[] centre = new double[3];
            for (int member : members) {
                for (int axis = 0; axis < 3; axis++) {
                    centre[axis] += places[3 * tile.own()[member] + axis] / members.length;
                }
            }
            nearby.clear();
            for (int[] rows : cubes) {
                if (Sphere.chordSquared(centre, 0, places, 3 * rows[0]) <= CUBE_REACH_SQUARED) {
                    for (int row : rows) {
                        if (Sphere.chordSquared(centre, 0, places, 3 * row) <= REACH_SQUARED) {
                            nearby.set(row);
                        }
                    }
                }
            }
            int[] rows = new int[nearby.cardinality()];
            for (int k = 0, row = nearby.nextSetBit(0); row >= 0; row = nearby.nextSetBit(row + 1)) {
                rows[k++] = row;
            }
            visitor.accept(new GapZone(members, rows));
        }
    }

    private static List<int[]> byCube(int size, IntUnaryOperator cube) {
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] groups = new int[size];
        Arrays.setAll(groups, i -> numbers.computeIfAbsent(cube.applyAsInt(i), key -> numbers.size()));
        return List.of(Rows.grouped(size, numbers.size(), i -> groups[i]));
    }

    private static int cube(double[] places, int row) {
        int key = 0;
        for (int axis = 0; axis < 3; axis++) {
            key = 64 * key + (int) ((places[3 * row + axis] + Sphere.RADIUS_KM) / SIDE_KM);
        }
        return key;
    }
}
