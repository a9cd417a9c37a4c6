package org.aftershock.merge;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Records;
import org.aftershock.index.IdIndex;

/**
 * Some records of a merge, as columns. Each is one source's account of an earthquake.
 *
 * @param sources from 0, in order of priority
 * @param takenIds whether a source of higher priority uses the record's id too
 * @param inputRows the caller's own number for each record
 * @param zeroIsNone as bits, the sources that write 0.00 where they have no magnitude
 *
 */
public record SourceRecords(
        Events events,
        int[] sources,
        Texts magnitudeTypes,
        Mechanisms mechanisms,
        BitSet takenIds,
        int[] inputRows,
        long zeroIsNone)
        implements Serializable {
    /** One source's events, whose times were written by the given clock and read as UTC. */
    public static SourceRecords of(
            int source, Events events, Texts magnitudeTypes, Mechanisms mechanisms, int[] inputRows, ZoneId clock) {
        long[] times = clock.equals(ZoneOffset.UTC)
                ? events.times()
                : Arrays.stream(events.times())
                        .map(time -> Time.micros(LocalDateTime.ofInstant(Time.instant(time), ZoneOffset.UTC)
                                .atZone(clock)
                                .toInstant()))
                        .toArray();
        int[] sources = new int[times.length];
        Arrays.fill(sources, source);
        return new SourceRecords(
                Records.with(events, "times", times), sources, magnitudeTypes, mechanisms, new BitSet(), inputRows, 0);
    }

    /** A block of each source, in order, with the ids marked that an earlier one has. All records with one id must be passed in together. */
    public static List<SourceRecords> withTakenIds(List<SourceRecords> bySource) {
        List<SourceRecords> marked = new ArrayList<>();
        List<IdIndex> earlier = new ArrayList<>();
        for (SourceRecords block : bySource) {
            BitSet taken = new BitSet();
            earlier.forEach(index -> Arrays.stream(
                            Rows.where(block.size(), i -> index.rowOf(block.events.ids(), i) >= 0))
                    .forEach(taken::set));
            marked.add(Records.with(block, "takenIds", taken));
            if (marked.size() < bySource.size()) {
                earlier.add(new IdIndex(block.events.ids()));
            }
        }
        return marked;
    }

    public static SourceRecords concat(List<SourceRecords> blocks) {

        BitSet taken = new BitSet();
        int row = 0;
        for (SourceRecords block : blocks) {
            for (int i = 0; i < block.size(); i++, row++) {

                if (block.takenIds.get(i)) {
                    taken.set(row);
                }
            }
        }
        return new SourceRecords(
                Events.concat(Lists.map(blocks, SourceRecords::events)),
                Rows.concat(Lists.map(blocks, SourceRecords::sources)),
                Texts.concat(Lists.map(blocks, SourceRecords::magnitudeTypes)),
                Mechanisms.concat(Lists.map(blocks, SourceRecords::mechanisms), Lists.map(blocks, SourceRecords::size)),
                taken,
                Rows.concat(Lists.map(blocks, SourceRecords::inputRows)),
                blocks.stream().mapToLong(SourceRecords::zeroIsNone).reduce(0, (one, other) -> one | other));
    }

    public int size() {
        return sources.length;
    }

    public SourceRecords pick(int[] rows) {
        BitSet taken = new BitSet();
        Arrays.stream(Rows.where(rows.length, k -> takenIds.get(rows[k]))).forEach(taken::set);
        return new SourceRecords(
                events.pick(rows),
                Rows.pick(sources, rows),
                magnitudeTypes.pick(rows),
                mechanisms.pick(rows),
                taken,
                Rows.pick(inputRows, rows),
                zeroIsNone);
    }

    boolean hasMagnitude(int row) {
        return events.magnitudes()[row] != 0 || (zeroIsNone >> sources[row] & 1) == 0;
    }

    /** Whether one record of an earthquake is preferred to another. */
    boolean outranks(int row, int other) {
        return hasMagnitude(row) == hasMagnitude(other) ? sources[row] < sources[other] : hasMagnitude(row);
    }

    /** By time, source and id, which does not depend on the order of the input. */
    int[] order() {
        return Rows.sorted(
                events.times(),
                (i, j) -> sources[i] != sources[j]
                        ? Integer.compare(sources[i], sources[j])
                        : events.ids().compare(i, events.ids(), j));
    }

    /** The records' ids as those of merged events: one that is taken gets @ and its source's number. */
    Texts uniqueIds(int[] rows) {
        Texts.Builder ids = new Texts.Builder();
        for (int row : rows) {
            if (takenIds.get(row)) {
                ids.add(events.ids().get(row) + "@" + (sources[row] + 1));
            } else {
                ids.add(events.ids(), row);
            }
        }
        return ids.build();
    }
}
