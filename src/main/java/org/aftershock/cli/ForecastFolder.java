package org.aftershock.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Time;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.files.LocalLocation;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.ForecastSample;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.report.ForecastPages;
import org.aftershock.report.ReportData;
import org.aftershock.report.page.Page;
import org.aftershock.stage.forecast.FitForecast;
import org.aftershock.store.Publication;
import org.aftershock.store.Staging;

/**
 * The files of a region's forecast. pyCSEP has them named by its start, so one folder can collect a series of forecasts, but
 * only one for each start. All that could refuse them is checked before the work begins.
 */
final class ForecastFolder {
    private static final String TABLE_HEADER = "start,end,magnitude,probability,mean,median,low,high,observed,catalogs";

    /** Files of this size are announced. */
    private static final double LARGE_BYTES = 1e8;

    /** The size is judged from a sample, so the disk must have room for somewhat more. */
    private static final double ROOM = 1.25;

    private final FitForecast prepared;
    private final long seed;
    private final List<String> notices;
    private final OutputFile catalogs;
    private final OutputFile grid;
    private final OutputFile table;
    private final OutputFile report;

    ForecastFolder(Path folder, FitForecast prepared, long seed) throws IOException {
        this.prepared = prepared;
        this.seed = seed;
        if (Publication.holdsRun(LocalLocation.of(folder))) {
            throw new UserError("--out " + folder
                    + " is the folder of a run, which the forecast's files would block. Name a folder outside it.");
        }
        String name = CsepFiles.name(prepared.start());
        Path catalogFile = folder.resolve(name + ".csv");
        Path tableFile = folder.resolve(name + "-counts.csv");
        catalogs = new OutputFile(catalogFile, "--out", CsepFiles.CATALOG_HEADER);
        grid = new OutputFile(
                folder.resolve(name + ".dat"), "--out", Csv.cell(prepared.grid().westOf(0)));
        table = new OutputFile(tableFile, "--out", TABLE_HEADER);
        report = new OutputFile(folder.resolve(name + ".html"), "--out", Page.SIGNATURE);
        ForecastSample sample = prepared.sample(seed);
        String text = CsepFiles.text(sample);
        boolean taken = Stream.of(".csv", "-counts.csv", ".dat", ".html")
                .anyMatch(ending -> Files.exists(folder.resolve(name + ending)));
        if (taken && !(startsWith(catalogFile, text) && isOfThisWindow(tableFile))) {
            throw new UserError(
                    "--out " + folder + " holds another forecast from the same start, " + name
                            + ".*, which this one would replace. Give each length, fit or seed a folder of its own, or delete those files.");
        }
        notices = size(
                (double) text.length() / sample.catalogs().size(),
                CsepFiles.gridBytes(prepared.grid(), prepared.model()),
                prepared.settings().catalogs(),
                freeBytes(folder));
    }

    /** What to say before the work begins. */
    List<String> notices() {
        return notices;
    }

    /** Announces large files, and refuses those for which there is no room. */
    static List<String> size(double bytesPerCatalog, double otherBytes, int catalogs, long freeBytes) {
        double bytes = bytesPerCatalog * catalogs + otherBytes;
        String size =
                String.format(Locale.ROOT, "The files of %,d catalogs will take about %s", catalogs, inWords(bytes));
        String smaller =
                " Use fewer --catalogs or --days, or set forecast.days in a run, which keeps only the counts and the map.";
        if (ROOM * bytes > freeBytes) {
            throw new UserError(size + ", and --out has " + inWords((double) freeBytes) + " free." + smaller);
        }
        return bytes < LARGE_BYTES ? List.of() : List.of(size + ". To make them smaller, use fewer --catalogs.");
    }

    private static String inWords(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }

    private static long freeBytes(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        FileStore disk = Files.getFileStore(existing);
        // Some network file systems state no size.
        return disk.getTotalSpace() == 0 ? Long.MAX_VALUE : disk.getUsableSpace();
    }

    /** An interrupted forecast has left no table. */
    private boolean isOfThisWindow(Path tableFile) throws IOException {
        if (!Files.exists(tableFile)) {
            return true;
        }
        String window = Time.instant(prepared.start()) + "," + Time.instant(prepared.end());
        return startsWith(tableFile, TABLE_HEADER + "\n" + window + ",");
    }

    private static boolean startsWith(Path file, String text) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(text.length()), StandardCharsets.US_ASCII).equals(text);
        }
    }

    FitForecast.Issued write(String source) throws IOException {
        List<FitForecast.Issued> made = new ArrayList<>();
        try (Engine engine = SparkStart.engine()) {
            catalogs.writeText(out -> {
                out.append(CsepFiles.CATALOG_HEADER).append('\n');
                made.add(prepared.issue(engine, seed, (number, events) -> CsepFiles.writeCatalog(number, events, out)));
            });
        }
        FitForecast.Issued issued = made.get(0);
        grid.writeText(out -> CsepFiles.writeGrid(issued.forecast(), prepared.model(), out));
        table.writeText(out -> out.append(Staging.csv(
                EtasForecast.OutlookRow.class, TableValues.rowsOf(EtasForecast.OutlookRow.class, issued.rows()))));
        report.write(out -> out.write(ForecastPages.of(source, ReportData.of(issued.rows()), issued.warnings())
                .html()));
        return issued;
    }
}
