package org.aftershock.etas.likelihood;

import java.util.Arrays;
import org.aftershock.etas.data.Tile;

/**
 * One event, and a weighted sample of the terms that earlier events add to its intensity. It is reused from event to
 * event. Its random numbers follow from the event's id.
 */
final class TermSample {
    long time;
    double x;
    double y;
    double z;
    double leastSquaredKm;

    /** A group of sources whose terms add up to less than this may be represented by one of them. */
    double tolerance;

    int size;
    int[] rows = new int[256];
    double[] weights = new double[256];
    double[] terms = new double[256];

    /** The background and the weighted terms so far. */
    double intensity;

    private double precision;
    private long random;

    /** Starts on the event in a row of a tile. */
    void reset(Tile tile, int row, double minDistanceKm, double background) {
        time = tile.sources().times()[row];
        x = tile.places()[3 * row];
        y = tile.places()[3 * row + 1];
        z = tile.places()[3 * row + 2];
        leastSquaredKm = minDistanceKm * minDistanceKm;
        intensity = background;
        size = 0;
    }

    /** The tolerance is this share of the intensity: of a guess at first, and then of what has been found if that is more. */
    void allow(double share, double guess, long seed) {
        precision = share;
        tolerance = share * Math.max(guess, intensity);
        random = seed;
    }

    void add(int row, double weight, double term) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
            terms = Arrays.copyOf(terms, 2 * size);
        }
        rows[size] = row;
        weights[size] = weight;
        terms[size++] = weight * term;
        intensity += weight * term;
        if (precision * intensity > tolerance) {
            tolerance = precision * intensity;
        }
    }

    /** SplitMix64, in [0, 1). */
    double uniform() {
        random += 0x9e3779b97f4a7c15L;
        long bits = (random ^ (random >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return (bits >>> 11) * 0x1p-53;
    }
}
