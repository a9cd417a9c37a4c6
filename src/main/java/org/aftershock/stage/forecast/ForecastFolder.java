package org.aftershock.stage.forecast;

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
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.OutputFile;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.forecast.EtasForecast;
import org.aftershock.forecast.ForecastSample;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.report.ForecastPages;
import org.aftershock.report.ReportData;
import org.aftershock.report.page.Page;
import org.aftershock.stage.etas.StoredFit;
import org.aftershock.store.Output;
import org.aftershock.store.Publication;
import org.aftershock.store.Staging;

/**
 * The files of a region's forecast. pyCSEP has them named by its start, so one folder can collect a series of forecasts, but
 * only one for each start. All that could refuse them is checked before the work begins.
 */
public final class ForecastFolder {
    private static final String TABLE_HEADER = "start,end,magnitude,probability,mean,median,low,high,observed,catalogs";

    /** Files of this size are announced. */
    private static final double LARGE_BYTES = 1e8;

    /** The size is judged from a sample, so the disk must have room for somewhat more. */
    private static final double ROOM = 1.25;

    private final RegionalForecaster forecaster;
    private final long seed;
    private final List<String> notices;
    private final OutputFile catalogs;
    private final OutputFile grid;
    private final OutputFile table;
    private final OutputFile report;

    /** Prepares the forecast that the job's {@code forecast} section and seed ask of a run. */
    public ForecastFolder(Path folder, Output run, Job job) throws IOException {
        forecaster = RegionalForecaster.of(
                StoredFit.of(run), job.keys(ForecastStage.ForecastKeys.class).forecast());
        seed = job.seed();
        if (Publication.holdsRun(LocalLocation.of(folder))) {
            throw new UserError("--out " + folder
                    + " is the folder of a run, which the forecast's files would block. Name a folder outside it.");
        }
        String name = CsepFiles.name(forecaster.start());
        Path catalogFile = folder.resolve(name + ".csv");
        Path tableFile = folder.resolve(name + "-counts.csv");
        catalogs = new OutputFile(catalogFile, "--out", CsepFiles.CATALOG_HEADER);
        grid = new OutputFile(
                folder.resolve(name + ".dat"),
                "--out",
                Csv.cell(forecaster.grid().westOf(0)));
        table = new OutputFile(tableFile, "--out", TABLE_HEADER);
        report = new OutputFile(folder.resolve(name + ".html"), "--out", Page.SIGNATURE);
        ForecastSample sample = forecaster.sample(seed);
        String text = sample.text();
        boolean taken = Stream.of(".csv", "-counts.csv", ".dat", ".html")
                .anyMatch(ending -> Files.exists(folder.resolve(name + ending)));
        if (taken && !(startsWith(catalogFile, text) && isOfThisWindow(tableFile))) {
            throw new UserError(
                    "--out " + folder + " holds another forecast from the same start, " + name
                            + ".*, which this one would replace. Give each length, fit or seed a folder of its own, or delete those files.");
        }
        notices = size(
                (double) text.length() / sample.catalogs(),
                CsepFiles.gridBytes(forecaster.grid(), forecaster.model()),
                forecaster.settings().catalogs(),
                freeBytes(folder));
    }

    /** A forecast starts from the run's seed and its {@code forecast} section, which flags may then change. */
    public static JobFile settingsOf(Output run) {
        return JobFile.recorded(run.manifest(), "seed", "forecast");
    }

    /** What to say before the work begins. */
    public List<String> notices() {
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
        String window = Time.instant(forecaster.start()) + "," + Time.instant(forecaster.end());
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

    /** Simulates the forecast and writes its four files. The report names the run as {@code source}. */
    public RegionalForecaster.Issued write(Engine engine, String source) throws IOException {
        List<RegionalForecaster.Issued> made = new ArrayList<>();
        catalogs.write(out -> {
            out.write((CsepFiles.CATALOG_HEADER + "\n").getBytes(StandardCharsets.US_ASCII));
            made.add(forecaster.issue(engine, seed, out));
        });
        RegionalForecaster.Issued issued = made.get(0);
        grid.writeText(out -> CsepFiles.writeGrid(issued.forecast(), forecaster.model(), out));
        table.writeText(out -> out.append(Staging.csv(EtasForecast.OutlookRow.class, issued.outlook())));
        report.write(out -> out.write(ForecastPages.of(source, ReportData.of(issued.rows()), issued.warnings())
                .html()
                .getBytes(StandardCharsets.UTF_8)));
        return issued;
    }
}
