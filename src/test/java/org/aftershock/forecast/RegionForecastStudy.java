package org.aftershock.forecast;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.Commands;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.law.Rupture;
import org.aftershock.model.EtasContinuation;
import org.aftershock.model.ForecastSpread;
import org.aftershock.model.RegionalEtas;
import org.aftershock.model.SimulatedFuture;
import org.aftershock.stage.etas.StoredFit;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Scores the regional forecast of the next week's count of M 3 and up. It is issued an hour, a day and a week after each mainshock
 * of M 5 and up, for the whole region and for the mainshock's zone, and every four weeks regardless. Each is set against the fit as
 * it stands, with known parameters and no revision. Usage: RegionForecastStudy CATALOGS RUN FIRST_YEAR END_YEAR [RUN FIRST_YEAR END_YEAR]…
 */
public final class RegionForecastStudy {
    private static final long WEEK = Time.micros(7.0);
    private static final double LEAST_MAGNITUDE = 3;
    private static final double[] LAGS_DAYS = {1 / 24.0, 1, 7};

    /** A forecast is charged for no less than this chance, so that one failure cannot decide the mean. */
    private static final double LEAST_CHANCE = 1e-6;

    private final int catalogs;
    private final Events events;
    private final List<RegionalEtas> models;

    /** For each kind of forecast, its cases. */
    private final Map<String, List<Case>> cases = new TreeMap<>();

    /** The log-probability of the true count, and the 95% range and median that were given for it. */
    private record Score(double logChance, int came, int low, int median, int high) {}

    /** One score for each model. Cases of one group, such as a mainshock, are not independent. */
    private record Case(long group, List<Score> scores) {
        double gain() {
            return scores.get(0).logChance - scores.get(1).logChance;
        }
    }

    private RegionForecastStudy(StoredFit fit, int catalogs) throws IOException {
        this.catalogs = catalogs;
        StoredFit.FittedEvents fitted = fit.events();
        events = fitted.events();
        RegionalEtas issued = fit.forecastModel(fitted, fit.setup().maxMagnitude() + 1);
        models = List.of(issued, RegionalEtas.of(issued.fit(), fit.region(), fit.gap(), ForecastSpread.NONE));
    }

    public static void main(String[] args) throws IOException {
        for (int k = 1; k < args.length; k += 3) {
            RegionForecastStudy study =
                    new RegionForecastStudy(StoredFit.of(Commands.open(Path.of(args[k]))), Integer.parseInt(args[0]));
            System.out.println(
                    args[k] + ", " + args[k + 1] + " up to " + args[k + 2] + ": the forecast | the fit as it stands");
            study.run(Time.startOfYear(Integer.parseInt(args[k + 1])), Time.startOfYear(Integer.parseInt(args[k + 2])));
            study.cases.forEach(RegionForecastStudy::print);
        }
    }

    private void run(long from, long until) {
        long lastStart = Math.min(until, events.times()[events.size() - 1] - WEEK);
        for (int row = Rows.firstAtLeast(events.times(), from); events.times()[row] + WEEK < lastStart; row++) {
            if (isMainshock(row)) {
                for (double days : LAGS_DAYS) {
                    afterMainshock(row, days);
                }
            }
        }
        for (long start = from; start < lastStart; start += 4 * WEEK) {
            add(
                    "every four weeks",
                    new Case(
                            start,
                            score(start, List.of((latitude, longitude) -> true)).get(0)));
        }
    }

    /** An event is none if it lies in the zone of one as large from the year before. */
    private boolean isMainshock(int row) {
        double[] magnitudes = events.magnitudes();
        return magnitudes[row] >= 5
                && IntStream.range(Rows.firstAtLeast(events.times(), events.times()[row] - Time.micros(365.0)), row)
                        .noneMatch(j -> magnitudes[j] >= magnitudes[row]
                                && events.distanceKm(j, events, row) <= Rupture.forecastRadiusKm(magnitudes[j]));
    }

    private void afterMainshock(int row, double days) {
        StudyRegion zone = new StudyRegion.Circle(
                events.latitudes()[row], events.longitudes()[row], Rupture.sequenceRadiusKm(events.magnitudes()[row]));
        List<List<Score>> scores =
                score(events.times()[row] + Time.micros(days), List.of((latitude, longitude) -> true, zone::contains));
        add("region", new Case(row, scores.get(0)));
        add(String.format(Locale.ROOT, "region, day %.2f", days), new Case(row, scores.get(0)));
        add("zone", new Case(row, scores.get(1)));
        Score region = scores.get(0).get(0);
        if (region.came < region.low || region.came > region.high) {
            System.out.printf(
                    Locale.ROOT,
                    "  missed: %.2f days after the M %s of %s, %d came against %d to %d%n",
                    days,
                    events.magnitudes()[row],
                    Time.instant(events.times()[row]),
                    region.came,
                    region.low,
                    region.high);
        }
    }

    private void add(String kind, Case scored) {
        cases.computeIfAbsent(kind, unused -> new ArrayList<>()).add(scored);
    }

    /** By area, and then by model. */
    private List<List<Score>> score(long start, List<BiPredicate<Double, Double>> areas) {
        Events history = events.where(i -> events.times()[i] <= start);
        Events next = events.where(i -> events.times()[i] > start && events.times()[i] <= start + WEEK);
        List<List<Score>> scores =
                areas.stream().<List<Score>>map(area -> new ArrayList<>()).toList();
        for (RegionalEtas model : models) {
            EtasContinuation continuation = new EtasContinuation(model, history, start, start + WEEK);
            int[][] counts = new int[areas.size()][catalogs];
            for (int number = 0; number < catalogs; number++) {
                SimulatedFuture future =
                        EtasForecast.catalog(continuation, RegionForecastSettings.DEFAULTS, start, number);
                for (int a = 0; a < areas.size(); a++) {
                    counts[a][number] =
                            count(future.latitudes(), future.longitudes(), future.magnitudes(), areas.get(a));
                }
            }
            for (int a = 0; a < areas.size(); a++) {
                scores.get(a)
                        .add(score(
                                counts[a],
                                count(next.latitudes(), next.longitudes(), next.magnitudes(), areas.get(a))));
            }
        }
        return scores;
    }

    private static int count(
            double[] latitudes, double[] longitudes, double[] magnitudes, BiPredicate<Double, Double> area) {
        return Rows.where(
                        magnitudes.length,
                        i -> Magnitudes.reaches(magnitudes[i], LEAST_MAGNITUDE)
                                && area.test(latitudes[i], longitudes[i]))
                .length;
    }

    /** For the chance, each simulated count is smoothed by a Poisson law, so that no count is impossible. The range is not smoothed. */
    private Score score(int[] counts, int came) {
        Arrays.sort(counts);
        double chance = Arrays.stream(counts)
                .mapToDouble(count -> new PoissonDistribution(null, count + 0.01, 1e-12, 1).probability(came))
                .average()
                .orElseThrow();
        return new Score(
                Math.log(Math.max(LEAST_CHANCE, chance)),
                came,
                EtasForecast.fractile(counts, 0.025),
                EtasForecast.fractile(counts, 0.5),
                EtasForecast.fractile(counts, 0.975));
    }

    private static void print(String kind, List<Case> all) {
        double[] gains = all.stream()
                .collect(Collectors.groupingBy(Case::group, Collectors.averagingDouble(Case::gain)))
                .values()
                .stream()
                .mapToDouble(gain -> gain)
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "  %-17s %3d cases, gain %.2f ± %.2f: %s | %s%n",
                kind,
                all.size(),
                StatUtils.mean(gains),
                Math.sqrt(StatUtils.variance(gains) / gains.length),
                summary(all.stream().map(own -> own.scores.get(0)).toList()),
                summary(all.stream().map(own -> own.scores.get(1)).toList()));
    }

    private static String summary(List<Score> scores) {
        return String.format(
                Locale.ROOT,
                "held %d, too low %d, too high %d, over the median %d, ln P %.2f",
                scores.stream()
                        .filter(own -> own.came >= own.low && own.came <= own.high)
                        .count(),
                scores.stream().filter(own -> own.came > own.high).count(),
                scores.stream().filter(own -> own.came < own.low).count(),
                scores.stream().filter(own -> own.came > own.median).count(),
                scores.stream().mapToDouble(Score::logChance).average().orElseThrow());
    }
}
