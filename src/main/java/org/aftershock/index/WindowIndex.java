package org.aftershock.index;

import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;

/**
 * Lists the events within a distance and a span of time, edges included, at a cost that follows the size of the answer.
 * Events can be taken out, so that a sweep meets each of them once.
 */
public final class WindowIndex {
    private static final int LEAF_SIZE = 24;
    private static final int BOX = 2 * KdLayout.WIDTH;

    private final KdLayout layout;
    private final double kmPerMicro;
    private final long[] times;
    private final int[] slots;
    private final double[] boxes;
    private final int[] present;
    private final boolean[] absent;

    /** Receives an event of the window. It may remove events from the index. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int row, double distanceKm);
    }

    /** The size of a typical window shapes the tree; it affects speed alone. */
    public WindowIndex(Events events, double typicalKm, double typicalDays) {
        kmPerMicro = 2 * typicalKm / Math.max(1, Time.micros(typicalDays));
        layout = new KdLayout(
                Rows.where(events.size(), row -> true),
                events.places(),
                row -> events.times()[row] * kmPerMicro,
                LEAF_SIZE);
        times = Rows.pick(events.times(), layout.rows);
        slots = new int[events.size()];
        absent = new boolean[events.size()];
        present = new int[2 * layout.leaves];
        boxes = new double[BOX * present.length];
        for (int slot = 0; slot < slots.length; slot++) {
            slots[layout.rows[slot]] = slot;
        }
        for (int node = present.length - 1; node > 0; node--) {
            enclose(node);
        }
    }

    /** Visits the events still present around the i-th of the places. */
    public void forEach(double[] places, int i, double radiusKm, long from, long to, Visitor visitor) {
        descend(1, places, 3 * i, radiusKm, from, to, visitor);
    }

    public boolean has(int row) {
        return !absent[slots[row]];
    }

    public void remove(int row) {
        setAbsent(slots[row], true);
    }

    public void restore(int row) {
        setAbsent(slots[row], false);
    }

    private void setAbsent(int slot, boolean gone) {
        if (absent[slot] != gone) {
            absent[slot] = gone;
            for (int node = layout.leaves + layout.leafOf(slot); node > 0; node >>= 1) {
                present[node] += gone ? -1 : 1;
            }
        }
    }

    private void enclose(int node) {
        int leaf = node - layout.leaves;
        present[node] =
                leaf >= 0 ? layout.start(leaf + 1) - layout.start(leaf) : present[2 * node] + present[2 * node + 1];
        for (int axis = 0; axis < KdLayout.WIDTH; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            if (leaf >= 0) {
                for (int slot = layout.start(leaf); slot < layout.start(leaf + 1); slot++) {
                    low = Math.min(low, layout.points[KdLayout.WIDTH * slot + axis]);
                    high = Math.max(high, layout.points[KdLayout.WIDTH * slot + axis]);
                }
            } else {
                int left = BOX * 2 * node + 2 * axis;
                low = Math.min(boxes[left], boxes[left + BOX]);
                high = Math.max(boxes[left + 1], boxes[left + BOX + 1]);
            }
            boxes[BOX * node + 2 * axis] = low;
            boxes[BOX * node + 2 * axis + 1] = high;
        }
    }

    private void descend(int node, double[] places, int centre, double radiusKm, long from, long to, Visitor visitor) {
        int at = BOX * node;
        if (present[node] == 0 || to * kmPerMicro < boxes[at + 6] || from * kmPerMicro > boxes[at + 7]) {
            return;
        }
        double x = KdLayout.gap(places[centre], boxes[at], boxes[at + 1]);
        double y = KdLayout.gap(places[centre + 1], boxes[at + 2], boxes[at + 3]);
        double z = KdLayout.gap(places[centre + 2], boxes[at + 4], boxes[at + 5]);
        if (!Sphere.mayBeWithin(x * x + y * y + z * z, radiusKm)) {
            return;
        }
        if (node < layout.leaves) {
            descend(2 * node, places, centre, radiusKm, from, to, visitor);
            descend(2 * node + 1, places, centre, radiusKm, from, to, visitor);
            return;
        }
        int leaf = node - layout.leaves;
        for (int slot = layout.start(leaf), end = layout.start(leaf + 1); slot < end; slot++) {
            if (!absent[slot] && times[slot] >= from && times[slot] <= to) {
                double chordSquared = Sphere.chordSquared(places, centre, layout.points, KdLayout.WIDTH * slot);
                double distanceKm = Sphere.mayBeWithin(chordSquared, radiusKm)
                        ? Sphere.arcKm(chordSquared)
                        : Double.POSITIVE_INFINITY;
                if (distanceKm <= radiusKm) {
                    visitor.visit(layout.rows[slot], distanceKm);
                }
            }
        }
    }
}
