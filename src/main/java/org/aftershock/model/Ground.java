package org.aftershock.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;

/**
 * Where the earth breaks, as a real catalog's epicentres show it. A cell weighs the root of its count, so that one old
 * aftershock zone does not draw every event.
 */
final class Ground {
    /** The directions among which an aftershock chooses. */
    private static final int DIRECTIONS = 48;

    /** Cells come in three sizes, each this many times the last, so that a direction is found far from any epicentre too. */
    private static final int COARSENING = 1 << 3;

    private static final int LEVELS = 3;

    /** The density of each coarser level counts this much of the last. */
    private static final double COARSER_SHARE = 0.03;

    private final Events epicentres;
    private final double cellKm;
    private final double[] cumulative;
    private final Map<Long, Double> weights = new HashMap<>();

    Ground(Events epicentres, double cellKm) {
        this.epicentres = epicentres.inTimeOrder();
        this.cellKm = cellKm;
        double[] places = this.epicentres.places();
        Map<Long, Integer> counts = new HashMap<>();
        for (int at = 0; at < places.length; at += 3) {
            counts.merge(cell(places, at, 0), 1, Integer::sum);
        }
        cumulative = new double[epicentres.size()];
        for (int i = 0; i < cumulative.length; i++) {
            double weight = 1 / Math.sqrt(counts.getOrDefault(cell(places, 3 * i, 0), 1));
            cumulative[i] = weight + (i == 0 ? 0 : cumulative[i - 1]);
            for (int level = 0; level < LEVELS; level++) {
                weights.merge(cell(places, 3 * i, level), weight, Double::sum);
                weight *= COARSER_SHARE / (COARSENING * COARSENING);
            }
        }
    }

    /** The place of an untriggered event. */
    UnitVector place(SplittableRandom random) {
        int i = chosen(cumulative, random);
        return UnitVector.at(epicentres.latitudes()[i], epicentres.longitudes()[i])
                .scattered(cellKm / 2, random);
    }

    /** The place at exactly this distance, in a direction drawn by the weight of the ground there. */
    UnitVector step(UnitVector from, double km, SplittableRandom random) {
        UnitVector[] places = from.around(km, random.nextDouble(2 * Math.PI), DIRECTIONS);
        double[] sums = new double[DIRECTIONS];
        double sum = 0;
        for (int k = 0; k < DIRECTIONS; k++) {
            sum += weight(places[k]);
            sums[k] = sum;
        }
        return places[sum > 0 ? chosen(sums, random) : 0];
    }

    private double weight(UnitVector unit) {
        double[] place = {Sphere.RADIUS_KM * unit.x(), Sphere.RADIUS_KM * unit.y(), Sphere.RADIUS_KM * unit.z()};
        double sum = 0;
        for (int level = LEVELS - 1; level >= 0; level--) {
            Double weight = weights.get(cell(place, 0, level));
            if (weight == null) {
                break;
            }
            sum += weight;
        }
        return sum;
    }

    /** Cells are cubes in space, which know no dateline or pole. An odd factor spreads their numbers over the hash table. */
    private long cell(double[] places, int at, int level) {
        long key = level;
        for (int axis = 0; axis < 3; axis++) {
            key = (key << 20) | ((long) ((places[at + axis] + Sphere.RADIUS_KM) / cellKm) >> (3 * level));
        }
        return key * 0x9e3779b97f4a7c15L;
    }

    /** An index drawn by the weights whose running sums these are. */
    static int chosen(double[] cumulative, SplittableRandom random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
        return found < 0 ? -found - 1 : found;
    }
}
