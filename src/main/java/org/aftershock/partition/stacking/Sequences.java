package org.aftershock.partition.stacking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.RowMessage;
import org.aftershock.partition.layout.SpatialCells;

/**
 * Mainshocks with the extent of their sequences.
 *
 * @param least the least aftershock magnitude that counts
 * @param until the last time that belongs to each sequence
 * @param seeds the events whose windows start the search: each mainshock and, in a chain, those of its aftershocks that
 *     reach across a border
 * @param owners the mainshock of each seed, ascending
 */
record Sequences(Events mainshocks, double[] least, long[] until, Events seeds, int[] owners) implements Serializable {
    static Sequences of(Events mainshocks, WindowRule rule, Observation observation) {
        double[] least = new double[mainshocks.size()];
        long[] until = new long[mainshocks.size()];
        Arrays.setAll(
                least,
                i -> Math.max(
                        observation.completeness().at(mainshocks.times()[i]),
                        rule.leastAftershock(mainshocks.magnitudes()[i])));
        Arrays.setAll(
                until,
                i -> mainshocks.times()[i]
                        + observation.followUpMicros(mainshocks.times()[i], rule.sequenceDays()));
        return new Sequences(mainshocks, least, until, mainshocks, Rows.where(least.length, i -> true));
    }

    int size() {
        return least.length;
    }

    /** Sends each cell the wanted sequences that reach it, with the seeds that do. */
    void post(
            int origin,
            IntPredicate wanted,
            SpatialCells cells,
            WindowRule rule,
            Parts.Outbox<RowMessage<Sequences>> outbox) {
        int[][] seedsByCell = cells.touched(seeds, rule::radiusKm);
        for (int cell = 0; cell < seedsByCell.length; cell++) {
            int[] seedRows = Rows.where(seedsByCell[cell], seed -> wanted.test(owners[seed]));
            int[] seedOwners = Rows.pick(owners, seedRows);
            int[] rows = Rows.pick(
                    seedOwners, Rows.where(seedOwners.length, k -> k == 0 || seedOwners[k] != seedOwners[k - 1]));
            if (rows.length > 0) {
                Events heads = mainshocks.pick(rows);
                Arrays.setAll(seedOwners, k -> Arrays.binarySearch(rows, seedOwners[k]));
                outbox.send(
                        cell,
                        new RowMessage<>(
                                origin,
                                rows,
                                new Sequences(
                                        heads,
                                        Rows.pick(least, rows),
                                        Rows.pick(until, rows),
                                        rule.chains() ? seeds.pick(seedRows) : heads,
                                        seedOwners)));
            }
        }
    }
}
