package org.aftershock.etas;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.CumulativeCounts;
import org.aftershock.etas.data.EarlyMagnitudeCounts;
import org.aftershock.etas.data.ObservationWindow;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.likelihood.LikeliestParents;
import org.aftershock.etas.likelihood.ParentSummary;
import org.aftershock.etas.likelihood.TileLikelihood;
import org.aftershock.etas.table.EtasBackgroundRow;
import org.aftershock.etas.table.EtasCountRow;
import org.aftershock.etas.table.EtasEarlyRow;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasKernelRow;
import org.aftershock.model.SpaceKernel;
import org.aftershock.numeric.Matrices;
import org.aftershock.partition.linking.Links;

/** What the model with one p says of each event, and the tables that set it against the data. */
record EtasDiagnostics(EtasData data, CatalogLikelihood likelihood, ParameterVector point) {
    private static final int COUNT_STEPS = 300;
    private static final int MAP_CELLS = 120;

    /** The bins of the kernels are drawn this many at a time. */
    private static final int LAGS_PER_ROW = 6;

    private static final int DISTANCES_PER_ROW = 8;

    /** Each target's shares of its intensity, summed by the parent's bin of magnitude and by lag or by distance. */
    private record Shares(double[][] byLag, double[][] byDistance) implements Serializable {
        Shares plus(Shares other) {
            return new Shares(Matrices.sum(byLag, other.byLag), Matrices.sum(byDistance, other.byDistance));
        }
    }

    Parts<EtasEventRow.Block> events(Parts<double[]> bandwidthsKm) {
        EtasData.Tabulation model = data.tabulation(point, EtasData.FITTED);
        MinDistance.ByYear minDistance = data.minDistance;
        return likelihood
                .tiles()
                .zip(bandwidthsKm, (k, tile, bandwidths) -> Map.entry(tile, bandwidths))
                .zip(data.tiles, (k, both, tile) -> {
                    KernelTables tables = model.tables();
                    LikeliestParents parents = LikeliestParents.of(tile, tables, minDistance);
                    double[] intensities = both.getKey().intensities(tables);
                    double[] background = both.getKey().backgroundProbabilities(tables);
                    boolean[] targets = new boolean[intensities.length];
                    double[] shares = new double[intensities.length];
                    for (int i = 0; i < shares.length; i++) {
                        targets[i] = both.getKey().targets().isTarget(i, EtasData.FITTED);
                        shares[i] = parents.rows()[i] < 0
                                ? Double.NaN
                                : Math.min(1 - background[i], parents.terms()[i] / intensities[i]);
                    }
                    return new EtasEventRow.Block(
                            tile.sources().ids().pick(tile.own()),
                            targets,
                            intensities,
                            background,
                            Links.idsOf(parents.rows(), tile.sources()),
                            shares,
                            both.getValue());
                });
    }

    List<Record> rows() {
        return Stream.of(kernels(), counts(), backgroundMap(), earlyMagnitudes())
                .flatMap(List::stream)
                .toList();
    }

    private List<Record> kernels() {
        EtasData.Tabulation model = data.tabulation(point, EtasData.FITTED);
        Shares shares = likelihood.tiles().aggregate((k, tile) -> shares(tile, model.tables()), Shares::plus);
        KernelTables tables = model.tables();
        List<Record> rows = new ArrayList<>();
        KernelGrid grid = data.grid;
        int[][] units = Rows.grouped(
                grid.magnitudes(), 1 + (int) (grid.largestExcess() + 1e-6), bin -> (int) (grid.excesses()[bin] + 1e-6));
        for (int unit = 0; unit < units.length; unit++) {
            double low = Magnitudes.rounded(grid.minMagnitude() + unit);
            for (int from = 0; from + LAGS_PER_ROW <= grid.lags(); from += LAGS_PER_ROW) {
                double[] sums = new double[3];
                for (int bin : units[unit]) {
                    for (int lag = from; lag < from + LAGS_PER_ROW; lag++) {
                        sums[0] += shares.byLag[bin][lag];
                        sums[1] += data.fitted().triggered(tables, bin, lag);
                        sums[2] += data.fitted().lagDays()[bin][lag];
                    }
                }
                addRow(rows, "time", low, OctaveBins.LAGS.edge(from), OctaveBins.LAGS.edge(from + LAGS_PER_ROW), sums);
            }
            OctaveBins squares = OctaveBins.SQUARED_KM;
            for (int from = 0; from + DISTANCES_PER_ROW <= squares.count(); from += DISTANCES_PER_ROW) {
                double inner = squares.edge(from);
                double outer = squares.edge(from + DISTANCES_PER_ROW);
                double[] sums = new double[3];
                for (int bin : units[unit]) {
                    double triggered = data.fitted().triggered(tables, bin);
                    SpaceKernel kernel = point.space(grid.excesses()[bin]);
                    sums[0] += Arrays.stream(shares.byDistance[bin], from, from + DISTANCES_PER_ROW)
                            .sum();
                    sums[1] += triggered * (kernel.shareBeyond(inner) - kernel.shareBeyond(outer));
                    sums[2] += triggered * Math.PI * (outer - inner);
                }
                addRow(rows, "distance", low, Math.sqrt(inner), Math.sqrt(outer), sums);
            }
        }
        return rows;
    }

    /** The sums are the count found, the count expected, and what turns a count into the kernel's unit. */
    private static void addRow(
            List<Record> rows, String kernel, double magnitudeLow, double low, double high, double[] sums) {
        if (Math.max(sums[0], sums[1]) >= 0.5 && sums[2] > 0) {
            rows.add(new EtasKernelRow(kernel, magnitudeLow, low, high, sums[0], sums[0] / sums[2], sums[1] / sums[2]));
        }
    }

    private static Shares shares(TileLikelihood tile, KernelTables tables) {
        int magnitudes = tables.grid().magnitudes();
        Shares shares = new Shares(
                new double[magnitudes][tables.grid().lags()], new double[magnitudes][OctaveBins.SQUARED_KM.count()]);
        ParentSummary summary = tile.summary();
        double[] intensities = tile.intensities(tables);
        for (int event = 0; event < intensities.length; event++) {
            for (int entry = summary.starts()[event];
                    entry < summary.starts()[event + 1] && tile.targets().isTarget(event, EtasData.FITTED);
                    entry++) {
                int cell = summary.cells()[entry];
                double share = summary.term(entry, tables) / intensities[event];
                shares.byLag[ParentSummary.magnitude(cell)][ParentSummary.lag(cell)] += share;
                shares.byDistance[ParentSummary.magnitude(cell)][ParentSummary.distance(cell)] += share;
            }
        }
        return shares;
    }

    /** At even steps of time and at even steps of the count, so that both quiet years and sequences are resolved. */
    private List<Record> counts() {
        ObservationWindow window = data.window();
        long[] sampled = Arrays.stream(data.sample.times())
                .filter(time -> time > window.start() && time < window.end())
                .toArray();
        long[] until = LongStream.concat(
                        IntStream.rangeClosed(0, COUNT_STEPS)
                                .mapToLong(k -> window.end() - (window.end() - window.start()) / COUNT_STEPS * k),
                        IntStream.range(0, Math.min(COUNT_STEPS, sampled.length))
                                .mapToLong(k -> sampled[k * sampled.length / Math.min(COUNT_STEPS, sampled.length)]))
                .sorted()
                .distinct()
                .toArray();
        EtasData.Tabulation model = data.tabulation(point, EtasData.FITTED);
        CumulativeCounts counts = data.tiles.aggregate(
                (k, tile) -> CumulativeCounts.of(tile, window, model.tables(), until), CumulativeCounts::plus);
        double background =
                point.get(EtasParameter.MU_PER_DAY) * data.fitted().days() / (double) window.microsUntil(window.end());
        return IntStream.range(0, until.length)
                .<Record>mapToObj(k -> new EtasCountRow(
                        Time.instant(until[k]),
                        (long) counts.observed()[k],
                        counts.expected()[k] + background * (double) window.microsUntil(until[k]),
                        background * (double) window.microsUntil(until[k])))
                .toList();
    }

    private List<Record> backgroundMap() {
        double size = Math.scalb(
                1.0,
                1
                        + Math.getExponent(
                                Math.max(data.box.widthDegrees(), data.box.north() - data.box.south()) / MAP_CELLS));
        EtasData.Tabulation model = data.tabulation(point, EtasData.FITTED);
        SortedMap<Long, Double> cells = likelihood
                .tiles()
                .zip(data.tiles, (k, own, tile) -> {
                    double[] probabilities = own.backgroundProbabilities(model.tables());
                    SortedMap<Long, Double> sums = new TreeMap<>();
                    for (int i = 0; i < probabilities.length; i++) {
                        if (own.targets().isTarget(i, EtasData.FITTED)) {
                            long row = (long) Math.floor((tile.sources().latitudes()[tile.own()[i]] + 256) / size);
                            long column = (long) Math.floor((tile.sources().longitudes()[tile.own()[i]] + 256) / size);
                            sums.merge(row << 32 | column, probabilities[i], Double::sum);
                        }
                    }
                    return sums;
                })
                .aggregate((k, sums) -> sums, (a, b) -> {
                    SortedMap<Long, Double> both = new TreeMap<>(a);
                    b.forEach((cell, sum) -> both.merge(cell, sum, Double::sum));
                    return both;
                });
        double years = data.fitted().days() / Time.DAYS_PER_YEAR;
        return cells.entrySet().stream()
                .<Record>map(cell -> new EtasBackgroundRow(
                        ((cell.getKey() >> 32) + 0.5) * size - 256,
                        ((cell.getKey() & 0xffffffffL) + 0.5) * size - 256,
                        size,
                        cell.getValue(),
                        cell.getValue() / years))
                .toList();
    }

    private List<Record> earlyMagnitudes() {
        double[][] counts = data.earlyMagnitudes.counts();
        List<Record> rows = new ArrayList<>();
        for (int row = 1; row < counts.length; row++) {
            double events = Arrays.stream(counts[row]).sum();
            if (events > 0) {
                double masking = data.grid.minMagnitude() + (row + 0.5) * EarlyMagnitudeCounts.STEP;
                double mean = data.fitted().targetExcess() / data.fitted().targets();
                rows.add(new EtasEarlyRow(
                        Magnitudes.rounded(masking),
                        (long) events,
                        data.grid.minMagnitude() + Matrices.dot(counts[row], data.grid.excesses()) / events,
                        mean
                                + Math.max(
                                        data.grid.minMagnitude(),
                                        masking - data.window().gap().offset())));
            }
        }
        return rows;
    }
}
