package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanism;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;

/**
 * Finds the rows that repeat an event. Of rows with one id the latest update stands, whatever it says.
 *
 * <p>Files that each number their rows from 1 share ids too. So rows with no update time that lie over a minute or 300 km apart
 * are different events, and all of them stand.
 */
final class Repeats {
    private static final long SAME_EVENT_MICROS = 60_000_000;

    private static final double SAME_EVENT_KM = 300;

    private final RowBlock rows;
    private final Events events;
    private final BitSet superseded = new BitSet();
    private final BitSet sharing = new BitSet();
    private final BitSet simultaneous = new BitSet();

    Repeats(RowBlock rows) {
        this.rows = rows;
        events = rows.events();
        int[] firsts = firstRowsOfIds(events.ids());
        BitSet repeated = new BitSet();
        for (int i = 0; i < firsts.length; i++) {
            if (firsts[i] != i) {
                repeated.set(firsts[i]);
            }
        }
        int[] involved = Rows.where(firsts.length, i -> repeated.get(firsts[i]));
        int[] grouped = Rows.pick(involved, Rows.sorted(involved.length, (a, b) -> {
            int byId = Integer.compare(firsts[involved[a]], firsts[involved[b]]);
            int order = byId != 0 ? byId : Long.compare(events.times()[involved[a]], events.times()[involved[b]]);
            return order != 0 ? order : compare(involved[a], involved[b]);
        }));
        for (int from = 0, to = 0; from < grouped.length; from = to) {
            while (to < grouped.length && firsts[grouped[to]] == firsts[grouped[from]]) {
                to++;
            }
            resolve(Arrays.copyOfRange(grouped, from, to));
        }
    }

    boolean isSuperseded(int row) {
        return superseded.get(row);
    }

    boolean sharesItsId(int row) {
        return sharing.get(row);
    }

    /** All rows, with the origin time added to the id of each that shares it with a different event. */
    Events withUniqueIds() {
        if (sharing.isEmpty()) {
            return events;
        }
        Texts.Builder ids = new Texts.Builder();
        for (int i = 0; i < events.size(); i++) {
            ids.add(events.ids().get(i)
                    + (sharing.get(i) ? "@" + Time.instant(events.times()[i]) : "")
                    + (simultaneous.get(i) ? "/" + events.latitudes()[i] + "/" + events.longitudes()[i] : ""));
        }
        return new Events(
                ids.build(),
                events.times(),
                events.latitudes(),
                events.longitudes(),
                events.depthsKm(),
                events.magnitudes());
    }

    /** For each row, the first row with its id, from an open-addressed table of row numbers. */
    private static int[] firstRowsOfIds(Texts ids) {
        int[] table = new int[Integer.highestOneBit(Math.max(1, ids.size() + ids.size() / 4)) * 2];
        int[] firsts = new int[ids.size()];
        for (int i = 0; i < firsts.length; i++) {
            // The caller may have partitioned rows by some bits of this hash, so mix it again.
            int slot = (int) ((ids.hash(i) * 0x9e3779b97f4a7c15L) >>> 33) & (table.length - 1);
            while (table[slot] != 0 && ids.compare(i, ids, table[slot] - 1) != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                table[slot] = i + 1;
            }
            firsts[i] = table[slot] - 1;
        }
        return firsts;
    }

    /** Finds the repeats among the rows of one id, which come in time order. */
    private void resolve(int[] group) {
        long[] times = events.times();
        boolean oneEvent = times[group[0]] == CatalogRow.UNKNOWN
                || Arrays.stream(group).anyMatch(row -> rows.updatedAt(row) != CatalogRow.UNKNOWN);
        // The best row so far of each event that the next row may still repeat.
        List<Integer> open = new ArrayList<>(List.of(group[0]));
        boolean several = false;
        for (int k = 1; k < group.length; k++) {
            int row = group[k];
            if (!oneEvent && times[row] - times[group[k - 1]] > SAME_EVENT_MICROS) {
                open.clear();
            }
            int same = IntStream.range(0, open.size())
                    .filter(at -> oneEvent || !(events.distanceKm(row, events, open.get(at)) > SAME_EVENT_KM))
                    .findFirst()
                    .orElse(-1);
            if (same < 0) {
                several = true;
                if (times[row] == times[group[k - 1]]) {
                    simultaneous.set(row);
                }
                open.add(row);
            } else if (compare(row, open.get(same)) > 0) {
                superseded.set(open.set(same, row));
                if (open.size() > 1) {
                    simultaneous.set(row);
                }
            } else {
                superseded.set(row);
            }
        }
        if (several) {
            Arrays.stream(group).forEach(sharing::set);
        }
    }

    /** Greater is better: the later update, then a deletion, then a usable row, then an arbitrary but fixed order. */
    private int compare(int a, int b) {
        int order = Long.compare(rows.updatedAt(a), rows.updatedAt(b));
        order = order != 0 ? order : Integer.compare(standing(a), standing(b));
        order = order != 0 ? order : Double.compare(events.magnitudes()[a], events.magnitudes()[b]);
        order = order != 0 ? order : Long.compare(events.times()[a], events.times()[b]);
        order = order != 0 ? order : Double.compare(events.latitudes()[a], events.latitudes()[b]);
        order = order != 0 ? order : Double.compare(events.longitudes()[a], events.longitudes()[b]);
        order = order != 0 ? order : Double.compare(events.depthsKm()[b], events.depthsKm()[a]);
        order = order != 0 ? order : rows.magnitudeType(a).compareTo(rows.magnitudeType(b));
        order = order != 0
                ? order
                : Comparator.nullsFirst(Mechanism.ORDER)
                        .compare(rows.mechanisms().get(a), rows.mechanisms().get(b));
        return order != 0 ? order : rows.setAside(a).compareTo(rows.setAside(b));
    }

    private int standing(int row) {
        return rows.setAside(row).equals(Accounting.DELETED)
                ? 2
                : rows.setAside(row).isEmpty() ? 1 : 0;
    }
}
