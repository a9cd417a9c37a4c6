package org.aftershock.stage.stack;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.LocalCompleteness;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.TableValues;
import org.aftershock.numeric.Matrices;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.StackSink;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.TableWriter;
import org.aftershock.store.parquet.Written;

/** Writes one task's share of {@code mainshocks} and {@code stacks}, a file for each bin that it meets. */
public final class StackFiles implements StackSink, Closeable {
    /** The places of a bin's counts. */
    static final int MAINSHOCKS = 0;

    static final int ROWS = 1;
    static final int WHERE_INCOMPLETE = 2;
    static final int COUNTS = 3;

    private final Staging staging;
    private final LocalCompleteness local;
    private final String selection;
    private final Texts name;
    private final Bins bins;
    private final int part;
    private final Map<Double, TableWriter> mainshocks = new HashMap<>();
    private final Map<Double, TableWriter> stacks = new HashMap<>();
    private final Map<Double, long[]> counts = new HashMap<>();

    /** What a task wrote, and for each bin its mainshocks, its rows in the stacks, and the mainshocks that lie where the completeness does not hold. */
    public record BinCounts(Written written, Map<Double, long[]> byBin) implements Serializable {
        BinCounts plus(BinCounts other) {
            Map<Double, long[]> both = new TreeMap<>(byBin);
            other.byBin.forEach((low, more) -> both.merge(low, more, Matrices::sum));
            return new BinCounts(written.plus(other.written), both);
        }

        List<BinRow> rows(String selection, Bins bins, int draws) {
            List<BinRow> rows = new ArrayList<>();
            new TreeMap<>(byBin)
                    .forEach((low, count) -> rows.add(new BinRow(
                            selection,
                            low,
                            TableValues.finite(bins.high(low)),
                            count[MAINSHOCKS],
                            (double) count[ROWS] / draws,
                            count[ROWS])));
            return rows;
        }
    }

    public StackFiles(Staging staging, String selection, Bins bins, LocalCompleteness local, int part) {
        this.local = local;
        this.staging = staging;
        this.selection = selection;
        this.bins = bins;
        this.part = part;
        name = Texts.of(List.of(selection));
    }

    static String mainshockPrefix(String selection, double binLow) {
        return TableFolder.prefix(selection) + binLow + "_";
    }

    static String stackFolder(String selection, double binLow) {
        return "selection=" + TableFolder.escape(selection) + "/bin_low=" + binLow;
    }

    @Override
    public void mainshock(Events events, int i, double followUpDays, double aftershockCount, boolean complex)
            throws IOException {
        double low = bins.low(events.magnitudes()[i]);
        TableWriter out = mainshocks.get(low);
        if (out == null) {
            out = staging.writer(
                    Schema.of(MainshockRow.class), mainshockPrefix(selection, low) + TableFolder.part(part));
            mainshocks.put(low, out);
        }
        if (!local.holdsAt(events.latitudes()[i], events.longitudes()[i])) {
            counts.computeIfAbsent(low, first -> new long[COUNTS])[WHERE_INCOMPLETE]++;
        }
        out.text(name, 0);
        out.text(events.ids(), i);
        out.number(events.magnitudes()[i]);
        out.number(low);
        out.number(followUpDays);
        out.number(aftershockCount);
        out.flag(complex);
        out.endRow();
    }

    @Override
    public void aftershock(Events heads, int mainshock, Events events, int i, double distanceKm, double weight)
            throws IOException {
        double low = bins.low(heads.magnitudes()[mainshock]);
        TableWriter out = stacks.get(low);
        if (out == null) {
            out = staging.writer(
                    Schema.of(StackRow.class).without(2), stackFolder(selection, low) + "/" + TableFolder.part(part));
            stacks.put(low, out);
        }
        out.text(heads.ids(), mainshock);
        out.text(events.ids(), i);
        out.number(Time.days(events.times()[i] - heads.times()[mainshock]));
        out.number(distanceKm);
        out.number(events.magnitudes()[i]);
        out.number(weight);
        out.number(heads.magnitudes()[mainshock]);
        out.endRow();
    }

    public BinCounts finish() throws IOException {
        return new BinCounts(finish(mainshocks, MAINSHOCKS).plus(finish(stacks, ROWS)), counts);
    }

    @Override
    public void close() throws IOException {
        for (Map<Double, TableWriter> writers : List.of(mainshocks, stacks)) {
            for (TableWriter writer : writers.values()) {
                writer.close();
            }
        }
    }

    private Written finish(Map<Double, TableWriter> writers, int slot) throws IOException {
        Written written = Written.NOTHING;
        for (Map.Entry<Double, TableWriter> bin : writers.entrySet()) {
            counts.computeIfAbsent(bin.getKey(), low -> new long[COUNTS])[slot] =
                    bin.getValue().rows();
            written = written.plus(bin.getValue().finish());
        }
        return written;
    }
}
