package org.aftershock.etas;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;

/**
 * The study behind the verdict of ETAS. Run it from the project's root.
 *
 * <ul>
 *   <li>{@code simulate DATA COUNT} fits so many {@link StudyCatalog}s, and writes {@code bench/trend-catalogs.csv}. DATA is the folder
 *       of real catalogs. Any change to the fit or to the simulator calls for this again.
 *   <li>{@code learn} makes the calibration from that table, and prints how it does on catalogs that were left out.
 *   <li>{@code score MIN_MAGNITUDE FILE…} judges catalogs of another simulator. A file's name ends in its true slope, as in {@code a_0.1.csv}.
 * </ul>
 */
public final class TrendStudy {
    private static final Path CALIBRATION =
            Path.of("src/main/resources/org/aftershock/etas", SlopeCalibration.RESOURCE);

    /** The slope and its interval are NaN where no claim is made. */
    private record Outcome(double truth, double fitted, double slope, double low, double high) {
        boolean isJudged() {
            return !Double.isNaN(slope);
        }
    }

    private TrendStudy() {}

    public static void main(String[] args) throws IOException {
        switch (args[0]) {
            case "simulate" -> simulate(Path.of(args[1]), Integer.parseInt(args[2]));
            case "learn" -> learn();
            case "score" -> score(args[1], List.of(args).subList(2, args.length));
            default -> throw new IllegalArgumentException("there is no step " + args[0]);
        }
    }

    private static void simulate(Path data, int count) throws IOException {
        Stream<String> rows = IntStream.range(0, count)
                .parallel()
                .mapToObj(number -> StudyRow.of(StudyCatalog.draw(number, data)).csv());
        Files.write(
                StudyRow.FILE,
                Stream.concat(Stream.of(StudyRow.HEADER), rows.toList().stream())
                        .toList());
    }

    private static void learn() throws IOException {
        List<StudyRow> rows = StudyRow.read();
        CalibrationFit fit = new CalibrationFit(rows);
        Files.writeString(
                CALIBRATION,
                new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(fit.calibration) + "\n");
        double quantile = fit.calibration.quantile();
        System.out.printf(
                Locale.ROOT,
                "%d catalogs, %d with a fitted slope; penalty %.0f, gain %.2f (at least %.2f), %.2f errors; %s%n",
                rows.size(),
                fit.heldOut.size(),
                fit.calibration.penalty(),
                fit.calibration.gain()[0],
                fit.calibration.leastGain(),
                quantile,
                fit.calibration.band());
        Predicate<StudyRow> large = row -> row.symptom(Symptom.TARGETS) >= 10_000;
        summarise("a tenth left out", fit.heldOut, row -> true, quantile);
        summarise("  under 10,000 targets", fit.heldOut, large.negate(), quantile);
        summarise("  10,000 or more", fit.heldOut, large, quantile);
        summarise("  smooth", fit.heldOut, StudyRow::smooth, quantile);
        summarise("  from M 4.5 or more", fit.heldOut, row -> row.symptom(Symptom.MIN_MAGNITUDE) >= 4.5, quantile);
        summarise("  alpha under 0.3", fit.heldOut, row -> row.symptom(Symptom.ALPHA) < 0.3, quantile);
        summarise(
                "a whole ground left out",
                CalibrationFit.heldOut(
                        rows.stream().filter(StudyRow::isFitted).toList(), fit.calibration.penalty(), StudyRow::ground),
                row -> true,
                quantile);
    }

    private static void score(String minMagnitude, List<String> files) {
        int[] bins = new int[2];
        List<Outcome> outcomes = files.parallelStream()
                .map(file -> {
                    double truth = Double.parseDouble(file.replaceFirst(".*_(.*)\\.csv", "$1"));
                    EtasRuns run = EtasRuns.fit(
                            LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(List.of(file)))
                                    .events(),
                            1,
                            "catalog.min_magnitude=" + minMagnitude);
                    EtasVerdictRow verdict = run.verdict();
                    synchronized (bins) {
                        System.out.println(file + ": " + verdict.text());
                        for (EtasParameterRow row : run.rows(EtasParameterRow.class)) {
                            if (truth == 0 && row.singlePLow() != null) {
                                bins[row.value() >= row.singlePLow() && row.value() <= row.singlePHigh() ? 0 : 1]++;
                            }
                        }
                    }
                    return verdict.slope() == null
                            ? unjudged(truth)
                            : new Outcome(truth, verdict.fittedSlope(), verdict.slope(), verdict.low(), verdict.high());
                })
                .toList();
        outcomes.stream()
                .map(Outcome::truth)
                .distinct()
                .sorted()
                .forEach(truth -> summarise(
                        "slope " + truth,
                        outcomes.stream().filter(one -> one.truth == truth).toList()));
        summarise("all", outcomes);
        System.out.printf("With one p, the band holds %d of %d bins%n", bins[0], bins[0] + bins[1]);
    }

    private static Outcome unjudged(double truth) {
        return new Outcome(truth, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private static void summarise(
            String title, List<CalibrationFit.HeldOut> heldOut, Predicate<StudyRow> wanted, double quantile) {
        summarise(
                title,
                heldOut.stream()
                        .filter(one -> wanted.test(one.row()))
                        .map(one -> one.isInRange()
                                ? new Outcome(
                                        one.row().trueSlope(),
                                        one.row().fittedSlope(),
                                        one.slope(),
                                        one.slope() - quantile * one.error(),
                                        one.slope() + quantile * one.error())
                                : unjudged(one.row().trueSlope()))
                        .toList());
    }

    private static void summarise(String title, List<Outcome> all) {
        List<Outcome> judged = all.stream().filter(Outcome::isJudged).toList();
        Predicate<Outcome> claims = one -> one.low > 0 || one.high < 0;
        System.out.printf(
                Locale.ROOT,
                "%-26s %4d catalogs, %4d judged, %4d hold the truth, mean width %.3f; mean error %+.3f (fitted %+.3f), rms %.3f;"
                        + " claims in %d of %d with one p, and %d of %d others%n",
                title,
                all.size(),
                judged.size(),
                judged.stream()
                        .filter(one -> one.low <= one.truth && one.truth <= one.high)
                        .count(),
                mean(judged, one -> one.high - one.low),
                mean(judged, one -> one.slope - one.truth),
                mean(judged, one -> one.fitted - one.truth),
                Math.sqrt(mean(judged, one -> Math.pow(one.slope - one.truth, 2))),
                all.stream().filter(one -> one.truth == 0).filter(claims).count(),
                all.stream().filter(one -> one.truth == 0).count(),
                all.stream().filter(one -> one.truth != 0).filter(claims).count(),
                all.stream().filter(one -> one.truth != 0).count());
    }

    private static double mean(List<Outcome> outcomes, ToDoubleFunction<Outcome> value) {
        return outcomes.stream().mapToDouble(value).average().orElse(Double.NaN);
    }
}
