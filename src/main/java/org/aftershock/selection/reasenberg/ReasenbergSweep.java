package org.aftershock.selection.reasenberg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.index.DisjointSets;
import org.aftershock.numeric.Vectors;

/** Reasenberg's sequential pass over events in time order. */
final class ReasenbergSweep {
    private final Reasenberg rule;
    private final double leastMagnitude;
    private final Events events;
    private final double[] places;
    private final double[] cracksKm;
    private final DisjointSets clusters;

    /** By a cluster's name: its largest event, or −1 while it is alone. */
    private final int[] largest;

    /** For each row, a later one such that all rows between are in its cluster. Clusters only grow, so this stays true. */
    private final int[] runEnds;

    ReasenbergSweep(Reasenberg rule, double leastMagnitude, Events events) {
        this.rule = rule;
        this.leastMagnitude = leastMagnitude;
        this.events = events;
        places = events.places();
        cracksKm = Vectors.map(events.magnitudes(), m -> 0.011 * Math.pow(10, 0.4 * m));
        clusters = new DisjointSets(events.size());
        largest = new int[events.size()];
        Arrays.fill(largest, -1);
        runEnds = IntStream.rangeClosed(1, events.size()).toArray();
    }

    /** The row of each event's mainshock, or −1 for a mainshock or a single event. */
    int[] parents() {
        for (int i = 0; i < largest.length; i++) {
            lookAhead(i);
        }
        return IntStream.range(0, largest.length)
                .map(i -> largestOf(i) == i ? -1 : largestOf(i))
                .toArray();
    }

    private void lookAhead(int i) {
        long[] times = events.times();
        long until = times[i] + Time.micros(lookAheadDays(i));
        int own = clusters.find(i);
        double reach = reachKm(i, own);
        for (int j = i + 1; j < times.length && times[j] <= until; ) {
            double chordSquared = Sphere.chordSquared(places, 3 * i, places, 3 * j);
            if (!Sphere.mayBeWithin(chordSquared, reach)) {
                j++;
            } else if (clusters.find(j) == own) {
                j = pastRun(j, own);
            } else {
                double depth = events.depthsKm()[i] - events.depthsKm()[j];
                if (Sphere.hypocentralKm(Sphere.arcKm(chordSquared), Double.isNaN(depth) ? 0 : depth) <= reach) {
                    int a = largestOf(i);
                    int b = largestOf(j);
                    double excess = events.magnitudes()[a] - events.magnitudes()[b];
                    own = clusters.unite(i, j);
                    largest[own] = excess > 0 ? a : excess < 0 ? b : Math.min(a, b);
                    reach = reachKm(i, own);
                }
                j++;
            }
        }
    }

    private int pastRun(int from, int cluster) {
        int end = runEnds[from];
        while (end < runEnds.length && clusters.find(end) == cluster) {
            end = runEnds[end];
        }
        for (int at = from; at < end; ) {
            int next = runEnds[at];
            runEnds[at] = end;
            at = next;
        }
        return end;
    }

    private double lookAheadDays(int i) {
        int main = largestOf(i);
        double lag = Time.days(events.times()[i] - events.times()[main]);
        if (lag <= 0) {
            return rule.tauMinDays();
        }
        double excess = (1 - rule.xk()) * events.magnitudes()[main] - leastMagnitude;
        double days = -Math.log(1 - rule.probability()) * lag / Math.pow(10, 2 * (excess - 1) / 3);
        return Math.max(rule.tauMinDays(), Math.min(rule.tauMaxDays(), days));
    }

    private double reachKm(int i, int cluster) {
        return Math.min(
                rule.maxRadiusKm(),
                rule.rfact() * cracksKm[i] + (largest[cluster] < 0 ? 0 : cracksKm[largest[cluster]]));
    }

    private int largestOf(int row) {
        int main = largest[clusters.find(row)];
        return main < 0 ? row : main;
    }
}
