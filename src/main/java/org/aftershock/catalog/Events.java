package org.aftershock.catalog;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A block of events as columns. Ids are unique in a catalog, and an unknown depth is NaN. Never changed once built. */
public record Events(
        Texts ids, long[] times, double[] latitudes, double[] longitudes, double[] depthsKm, double[] magnitudes)
        implements Serializable {
    public static final Events NONE = new Builder().build();

    public static Events concat(List<Events> blocks) {
        if (blocks.size() == 1) {
            return blocks.get(0);
        }
        int size = blocks.stream().mapToInt(Events::size).sum();
        Events all = new Events(
                Texts.concat(blocks.stream().map(Events::ids).toList()),
                new long[size],
                new double[size],
                new double[size],
                new double[size],
                new double[size]);
        int at = 0;
        for (Events block : blocks) {
            System.arraycopy(block.times, 0, all.times, at, block.size());
            System.arraycopy(block.latitudes, 0, all.latitudes, at, block.size());
            System.arraycopy(block.longitudes, 0, all.longitudes, at, block.size());
            System.arraycopy(block.depthsKm, 0, all.depthsKm, at, block.size());
            System.arraycopy(block.magnitudes, 0, all.magnitudes, at, block.size());
            at += block.size();
        }
        return all;
    }

    public int size() {
        return times.length;
    }

    public Events pick(int[] rows) {
        return new Events(
                ids.pick(rows),
                Rows.pick(times, rows),
                Rows.pick(latitudes, rows),
                Rows.pick(longitudes, rows),
                Rows.pick(depthsKm, rows),
                Rows.pick(magnitudes, rows));
    }

    public Events where(IntPredicate wanted) {
        return pick(Rows.where(size(), wanted));
    }

    /** The order that breaks every tie: by time, then by id. It does not depend on the order of the input. */
    public int compare(int i, Events other, int j) {
        int byTime = Long.compare(times[i], other.times[j]);
        return byTime != 0 ? byTime : ids.compare(i, other.ids, j);
    }

    public int[] timeOrder() {
        return Rows.sorted(times, (i, j) -> ids.compare(i, ids, j));
    }

    /** The rows by falling magnitude, ties earliest first. */
    public int[] largestFirst() {
        return Rows.sorted(
                size(),
                (i, j) -> magnitudes[i] == magnitudes[j]
                        ? compare(i, this, j)
                        : Double.compare(magnitudes[j], magnitudes[i]));
    }

    public Events inTimeOrder() {
        return pick(timeOrder());
    }

    /** The epicentres as points in space: x, y and z of each event in turn, in km. */
    public double[] places() {
        double[] places = new double[3 * size()];
        for (int i = 0; i < size(); i++) {
            Sphere.place(latitudes[i], longitudes[i], places, 3 * i);
        }
        return places;
    }

    /** The great circle between one of these events and one of the others. */
    public double distanceKm(int i, Events other, int j) {
        return Sphere.distanceKm(latitudes[i], longitudes[i], other.latitudes[j], other.longitudes[j]);
    }

    /** Writes an event's id, time, latitude, longitude, depth and magnitude. */
    public void write(int i, CellWriter out) throws IOException {
        out.text(ids, i);
        out.time(times[i]);
        out.number(latitudes[i]);
        out.number(longitudes[i]);
        out.number(depthsKm[i]);
        out.number(magnitudes[i]);
    }

    /** Collects events in order. */
    public static final class Builder {
        private final Texts.Builder ids = new Texts.Builder();
        private long[] times = {};
        private double[] latitudes = {};
        private double[] longitudes = {};
        private double[] depthsKm = {};
        private double[] magnitudes = {};
        private int size;

        public int size() {
            return size;
        }

        public void add(String id, long time, double latitude, double longitude, double depthKm, double magnitude) {
            ids.add(id);
            addNumbers(time, latitude, longitude, depthKm, Magnitudes.rounded(magnitude));
        }

        public void add(Events from, int i) {
            ids.add(from.ids, i);
            addNumbers(from.times[i], from.latitudes[i], from.longitudes[i], from.depthsKm[i], from.magnitudes[i]);
        }

        public Events build() {
            resize(size);
            return new Events(ids.build(), times, latitudes, longitudes, depthsKm, magnitudes);
        }

        private void addNumbers(long time, double latitude, double longitude, double depthKm, double magnitude) {
            if (size == times.length) {
                resize(2 * size + 16);
            }
            times[size] = time;
            latitudes[size] = latitude;
            longitudes[size] = longitude;
            depthsKm[size] = depthKm;
            magnitudes[size++] = magnitude;
        }

        private void resize(int capacity) {
            if (capacity != times.length) {
                times = Arrays.copyOf(times, capacity);
                latitudes = Arrays.copyOf(latitudes, capacity);
                longitudes = Arrays.copyOf(longitudes, capacity);
                depthsKm = Arrays.copyOf(depthsKm, capacity);
                magnitudes = Arrays.copyOf(magnitudes, capacity);
            }
        }
    }
}
