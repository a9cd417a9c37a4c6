package org.aftershock.forecast;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.engine.Engine;
import org.aftershock.model.EtasContinuation;
import org.aftershock.model.SimulatedFuture;
import org.aftershock.numeric.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * What many simulated continuations of a catalog hold.
 *
 * @param counts for each catalog, its events from each of the magnitudes up
 * @param byCell the events of all catalogs in each cell
 * @param stopped the catalogs that reached the limit on events
 */
public record EtasForecast(double[] magnitudes, MapGrid grid, List<int[]> counts, double[] byCell, int stopped)
        implements Serializable {
    private static final int CATALOGS_PER_TASK = 250;

    /** A round of tasks brings about so many events to the driver at most, some 30 MB. */
    private static final int EVENTS_PER_ROUND = 500_000;

    /** The {@code forecast} table. */
    @Table(
            name = "forecast",
            about =
                    "The ETAS forecast for the whole region, by magnitude. It is statistical: no prediction, and no official advisory.")
    public record OutlookRow(
            @Column(value = "The start of the window", unit = "UTC")
            Instant start,

            @Column(value = "Its end", unit = "UTC") Instant end,
            @Column("Events count from this magnitude up") double magnitude,

            @Column("The share of the simulated catalogs with at least one")
            double probability,

            @Column("Their mean number") double mean,
            @Column("Their median number") long median,
            @Column("The lower end of the 95% range") long low,
            @Column("Its upper end") long high,

            @Column("How many then came; null if the catalog ends sooner") @Nullable
            Long observed,

            @Column("The number of simulated catalogs") long catalogs) {}

    /** The {@code forecast_map} table. */
    @Table(
            name = "forecast_map",
            about = "Where the forecast expects events, from its least magnitude up. Cells with none are left out.")
    public record ExpectedCell(
            @Column(value = "Centre of the cell", unit = "degrees")
            double latitude,

            @Column(value = "Centre of the cell", unit = "degrees")
            double longitude,

            @Column(value = "Side of every cell", unit = "degrees")
            double size,

            @Column("The mean number of events in the window")
            double events) {}

    /** The catalogs from one number up to another. */
    private record Task(int first, int until) implements Serializable {}

    private record Batch(EtasForecast totals, List<byte[]> texts) implements Serializable {}

    /** Each catalog's seed follows from its number, so the result does not depend on the tasks. The tasks word the catalogs as pyCSEP's rows for the sink; without one, no events reach the driver. */
    public static EtasForecast simulate(
            Engine engine,
            EtasContinuation continuation,
            RegionForecastSettings settings,
            double[] magnitudes,
            MapGrid grid,
            long seed,
            @Nullable OutputStream sink)
            throws IOException {
        Engine.Shared<EtasContinuation> shared = engine.share(continuation);
        boolean listed = sink != null;
        List<int[]> counts = new ArrayList<>();
        double[] byCell = new double[grid.cells()];
        int stopped = 0;
        while (counts.size() < settings.catalogs()) {
            int done = counts.size();
            int tasks = 2 * engine.cores();
            int round = Math.min(settings.catalogs() - done, tasks * CATALOGS_PER_TASK);
            if (listed) {
                // Until some are known, each catalog may hold the most events that one can.
                double mean =
                        done == 0 ? settings.maxEvents() : Arrays.stream(byCell).sum() / done;
                round = (int) Math.max(1, Math.min(Math.min(round, 20.0 * Math.max(1, done)), EVENTS_PER_ROUND / mean));
            }
            int until = done + round;
            int size = 1 + (round - 1) / tasks;
            for (Batch batch : engine.tasks(IntStream.iterate(done, first -> first < until, first -> first + size)
                            .mapToObj(first -> new Task(first, Math.min(until, first + size)))
                            .toList())
                    .map((part, task) -> batch(shared.get(), settings, task, magnitudes, grid, seed, listed))
                    .collect()) {
                if (sink != null) {
                    for (byte[] text : batch.texts) {
                        sink.write(text);
                    }
                }
                counts.addAll(batch.totals.counts);
                byCell = Matrices.sum(byCell, batch.totals.byCell);
                stopped += batch.totals.stopped;
            }
        }
        return new EtasForecast(magnitudes, grid, counts, byCell, stopped);
    }

    static SimulatedFuture catalog(
            EtasContinuation continuation, RegionForecastSettings settings, long seed, int number) {
        return continuation.simulate(settings.maxEvents(), Texts.hashOf(seed + "/" + number));
    }

    /** The observed events are those of the window, or null if they are not known. */
    public List<Record> rows(long start, long end, @Nullable Events observed) {
        List<Record> rows = new ArrayList<>();
        int n = counts.size();
        for (int k = 0; k < magnitudes.length; k++) {
            int column = k;
            int[] sorted = counts.stream().mapToInt(own -> own[column]).sorted().toArray();
            rows.add(new OutlookRow(
                    Time.instant(start),
                    Time.instant(end),
                    magnitudes[k],
                    (double) Arrays.stream(sorted).filter(count -> count > 0).count() / n,
                    Arrays.stream(sorted).average().orElseThrow(),
                    fractile(sorted, 0.5),
                    fractile(sorted, 0.025),
                    fractile(sorted, 0.975),
                    observed == null ? null : (long) count(observed.magnitudes(), magnitudes[k]),
                    n));
        }
        for (int cell : Rows.where(byCell.length, cell -> byCell[cell] > 0)) {
            rows.add(new ExpectedCell(
                    Magnitudes.rounded(grid.southOf(cell) + grid.size() / 2),
                    Magnitudes.rounded(grid.westOf(cell) + grid.size() / 2),
                    grid.size(),
                    byCell[cell] / n));
        }
        return rows;
    }

    /** The least of some ascending counts that a share of them does not exceed. */
    static int fractile(int[] sorted, double share) {
        return sorted[(int) Math.ceil(share * sorted.length - 1e-9) - 1];
    }

    private static Batch batch(
            EtasContinuation continuation,
            RegionForecastSettings settings,
            Task task,
            double[] magnitudes,
            MapGrid grid,
            long seed,
            boolean listed) {
        CsepRows rows = new CsepRows();
        List<byte[]> texts = new ArrayList<>();
        List<int[]> counts = new ArrayList<>();
        double[] byCell = new double[grid.cells()];
        int stopped = 0;
        for (int number = task.first; number < task.until; number++) {
            SimulatedFuture events = catalog(continuation, settings, seed, number);
            stopped += events.stopped() ? 1 : 0;
            counts.add(Arrays.stream(magnitudes)
                    .mapToInt(least -> count(events.magnitudes(), least))
                    .toArray());
            for (int i = 0; i < events.size(); i++) {
                byCell[grid.cellOf(events.latitudes()[i], events.longitudes()[i])]++;
            }
            if (listed) {
                texts.add(rows.of(number, events));
            }
        }
        return new Batch(new EtasForecast(magnitudes, grid, counts, byCell, stopped), texts);
    }

    private static int count(double[] magnitudes, double least) {
        int count = 0;
        for (double magnitude : magnitudes) {
            count += Magnitudes.reaches(magnitude, least) ? 1 : 0;
        }
        return count;
    }
}
