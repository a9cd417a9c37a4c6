package org.aftershock.forecast;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.aftershock.Commands;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.law.Rupture;
import org.aftershock.stage.etas.StoredFit;
import org.aftershock.stage.forecast.RegionalForecaster;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Forecasts the week after every Southern Californian mainshock of M 5 and up, at one hour, one day and one week, and scores each
 * method on the events of M 3 and up in the zone. Usage: ForecastStudy FIRST_YEAR END_YEAR RUN…, where each run has a fit that ends in 2000.
 */
public final class ForecastStudy {
    private static final SequenceForecast.Span WEEK = SequenceForecast.SPANS.get(1);
    private static final int CATALOGS = 1000;

    /** The log-probabilities of the count from M 3 and of whether an M 5 came; whether the range held, or lay too low. */
    private record Score(double count, double large, boolean held, boolean tooLow) {}

    public static void main(String[] args) throws IOException {
        Map<String, StoredFit> fits = new LinkedHashMap<>();
        Map<String, StoredFit.FittedEvents> fitted = new HashMap<>();
        for (String folder : List.of(args).subList(2, args.length)) {
            fits.put(folder, StoredFit.of(Commands.open(Path.of(folder))));
            fitted.put(folder, fits.get(folder).events());
        }
        Events events = fitted.get(args[2]).events();
        long split = Time.startOfYear(2000);
        Events before = events.where(i -> events.times()[i] < split);
        int[] mainshocks = Rows.where(
                events.size(),
                i -> events.magnitudes()[i] >= 5
                        && Time.year(events.times()[i]) >= Integer.parseInt(args[0])
                        && Time.year(events.times()[i]) < Integer.parseInt(args[1])
                        && IntStream.range(
                                        Rows.firstAtLeast(
                                                events.times(), events.times()[i] - 365 * Time.MICROS_PER_DAY),
                                        i)
                                .noneMatch(j -> events.magnitudes()[j] >= events.magnitudes()[i]
                                        && events.distanceKm(j, events, i)
                                                <= Rupture.forecastRadiusKm(events.magnitudes()[j])));
        Map<String, List<Score>> scores = new LinkedHashMap<>();
        for (int row : mainshocks) {
            GenericModel own = RegionalModel.of(
                            "own", before, Completeness.constant(2.5), split, events.magnitudes()[row], 5)
                    .model();
            for (double days : new double[] {1 / 24.0, 1, 7}) {
                long at = events.times()[row] + Time.micros(days);
                BiConsumer<String, Score> add =
                        (name, score) -> scores.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(score);
                Function<GenericModel, SequenceForecast> issue =
                        prior -> SequenceForecast.of(events, row, at, Time.FOREVER, prior, Detection.CALIFORNIA, null);
                SequenceForecast usgs = issue.apply(GenericModel.regime("CAL-SCSN"));
                add.accept(
                        "CAL-SCSN, never updated",
                        score(usgs.by(((ReasenbergJones) usgs.model()).by(ReasenbergJones.Evidence.GENERIC))));
                add.accept("CAL-SCSN", score(usgs));
                add.accept("ANSR-SHALCON", score(issue.apply(GenericModel.ASSUMED)));
                add.accept("own prior", score(issue.apply(own)));
                for (String folder : fits.keySet()) {
                    add.accept(
                            "ETAS " + folder,
                            score(
                                    usgs,
                                    RegionalForecaster.of(
                                            fits.get(folder),
                                            fitted.get(folder),
                                            new RegionForecastSettings(
                                                    7.0, Time.instant(usgs.start()), CATALOGS, null, 100_000))));
                }
            }
        }
        System.out.println(
                mainshocks.length
                        + " mainshocks. Information gain per forecast over CAL-SCSN, in nats: at 1 hour, 1 day, 1 week; all; for M 5");
        scores.forEach((name, own) -> print(name, own, scores.get("CAL-SCSN")));
    }

    private static void print(String name, List<Score> own, List<Score> base) {
        double[] gains = IntStream.range(0, own.size())
                .mapToDouble(k -> own.get(k).count - base.get(k).count)
                .toArray();
        double[] byMainshock = IntStream.range(0, gains.length / 3)
                .mapToDouble(k -> StatUtils.mean(gains, 3 * k, 3))
                .toArray();
        IntToDoubleFunction at = lag -> IntStream.range(0, gains.length)
                .filter(k -> k % 3 == lag)
                .mapToDouble(k -> gains[k])
                .average()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%-26s %.2f, %.2f, %.2f; %.2f ± %.2f; %.3f; range held %d, too low %d of %d%n",
                name,
                at.applyAsDouble(0),
                at.applyAsDouble(1),
                at.applyAsDouble(2),
                StatUtils.mean(gains),
                Math.sqrt(StatUtils.variance(byMainshock) / byMainshock.length),
                IntStream.range(0, own.size())
                        .mapToDouble(k -> own.get(k).large - base.get(k).large)
                        .average()
                        .orElseThrow(),
                own.stream().filter(Score::held).count(),
                own.stream().filter(Score::tooLow).count(),
                own.size());
    }

    private static Score score(SequenceForecast forecast) {
        CountDistribution counts = forecast.counts(WEEK, 3);
        return score(
                forecast,
                counts.probabilityOf(forecast.happened(WEEK, 3).orElseThrow()),
                forecast.counts(WEEK, 5).probability(),
                counts.fractile(0.025),
                counts.fractile(0.975));
    }

    /** The simulated counts are smoothed by a Poisson kernel, so that no count has a probability of zero. */
    private static Score score(SequenceForecast forecast, RegionalForecaster etas) {
        List<double[]> zones = LongStream.range(0, CATALOGS)
                .parallel()
                .mapToObj(seed -> forecast.zone()
                        .between(etas.continuation().simulate(100_000, seed).events(), etas.start(), etas.end())
                        .magnitudes())
                .toList();
        double[] counts = zones.stream()
                .mapToDouble(own -> Arrays.stream(own).filter(m -> m >= 3).count())
                .sorted()
                .toArray();
        double[] weights = new double[CATALOGS];
        Arrays.fill(weights, 1.0 / CATALOGS);
        return score(
                forecast,
                new PoissonMixture(
                                weights,
                                Arrays.stream(counts).map(count -> count + 0.01).toArray())
                        .probabilityOf(forecast.happened(WEEK, 3).orElseThrow()),
                (0.5
                                + zones.stream()
                                        .filter(own -> Arrays.stream(own).anyMatch(m -> m >= 5))
                                        .count())
                        / (CATALOGS + 1),
                counts[CATALOGS / 40 - 1],
                counts[CATALOGS * 39 / 40 - 1]);
    }

    /** A forecast is charged for no less than one chance in a million, so that one failure cannot decide the mean. */
    private static Score score(SequenceForecast forecast, double ofCount, double ofLarge, double low, double high) {
        int came = forecast.happened(WEEK, 3).orElseThrow();
        return new Score(
                Math.log(Math.max(1e-6, ofCount)),
                Math.log(forecast.happened(WEEK, 5).orElseThrow() > 0 ? ofLarge : 1 - ofLarge),
                came >= low && came <= high,
                came > high);
    }
}
