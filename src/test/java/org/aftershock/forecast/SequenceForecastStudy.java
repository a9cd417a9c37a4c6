package org.aftershock.forecast;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.api.Catalog;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;

/**
 * Scores the default forecast of a sequence on real catalogs: the next week's count in its zone, after every mainshock.
 * The arguments are the folder of the catalogs, a pattern for their names, and any other scatters to try, as event,level,targets.
 */
public final class SequenceForecastStudy {
    private record Network(String name, String file, int fromYear, int untilYear, double mainshocks, String regime) {}

    private static final List<Network> NETWORKS = List.of(
            new Network("California, south, to 2007", "scedc-2012", 1981, 2008, 5, "CAL-SCSN"),
            new Network("California, south, from 2008", "socal-2008-2026.csv.gz", 2008, 2100, 5, "CAL-SCSN"),
            new Network("California, north", "norcal-1995-2019.csv.gz", 1995, 2100, 5, "CAL-NCSS"),
            new Network("Italy", "horus.csv.gz", 1960, 2100, 5, "ANSR-SHALCON"),
            new Network("Japan", "jma-2023-2024.csv.gz", 2023, 2100, 5.5, "SZ-GENERIC"),
            new Network("ComCat", "comcat-2004-2025.csv.gz", 2004, 2100, 7, "SZ-GENERIC"));

    private static final long HOUR = Time.MICROS_PER_DAY / 24;
    private static final String SECOND = "an hour after a second shock";
    private static final DetectionChoice.Request AUTO =
            new DetectionChoice.Request(null, CompletenessSetting.AUTO, false);

    /** A miss is −1 if fewer came than the range allows, and 1 if more. */
    private record Score(int miss, double logProbability) {}

    /** The last baseline is told of a larger event, as ETAS finds for itself. */
    private record Case(
            String network,
            String when,
            String mainshock,
            Score etas,
            Score baseline,
            Score told,
            List<Outlook> outlooks) {}

    /** A forecast of one window and kind of event, whose outcome is known. */
    private record Outlook(String what, double chance, int came, int miss) {}

    private SequenceForecastStudy() {}

    public static void main(String[] args) {
        List<SequenceEtas.Scatter> scatters = args.length < 3
                ? List.of(SequenceEtas.Scatter.REAL)
                : Stream.of(args)
                        .skip(2)
                        .map(text -> text.split(",", -1))
                        .map(parts -> new SequenceEtas.Scatter(
                                Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), Integer.parseInt(parts[2])))
                        .toList();
        Map<SequenceEtas.Scatter, List<Case>> cases = new LinkedHashMap<>();
        for (Network network :
                NETWORKS.stream().filter(each -> each.name.matches(args[1])).toList()) {
            Events events =
                    Catalog.read(Path.of(args[0], network.file).toString()).events();
            ObservedCatalog catalog = new ObservedCatalog(events, events.times()[0], events.times()[events.size() - 1]);
            for (int row : mainshocks(events, network)) {
                times(events, row).forEach((when, issued) -> {
                    if (issued + 8 * Time.MICROS_PER_DAY > catalog.until()) {
                        return;
                    }
                    try {
                        Detection detection = DetectionChoice.of(
                                        events,
                                        FollowedSequence.of(events, row, issued, null)
                                                .mainshock(),
                                        issued,
                                        AUTO)
                                .detection();
                        for (SequenceEtas.Scatter scatter : scatters) {
                            SequenceForecast forecast = new SequenceEtas.Forecaster(EtasPrior.GLOBAL, null, 1, scatter)
                                    .issue(catalog, row, issued, detection);
                            cases.computeIfAbsent(scatter, none -> new ArrayList<>())
                                    .add(scored(network, when, forecast));
                        }
                    } catch (UserError refused) {
                        System.out.println("Refused, " + when + ", " + MainshockLookup.describe(events, row) + ": "
                                + refused.getMessage());
                    }
                });
            }
        }
        cases.forEach(SequenceForecastStudy::summarise);
    }

    /** Those that lie in the disc of no larger event of the 30 days before. What came later plays no part. */
    private static int[] mainshocks(Events events, Network network) {
        return Rows.where(
                events.size(),
                row -> Magnitudes.reaches(events.magnitudes()[row], network.mainshocks)
                        && Time.year(events.times()[row]) >= network.fromYear
                        && Time.year(events.times()[row]) < network.untilYear
                        && IntStream.range(FollowedSequence.earliest(events, row), row)
                                .noneMatch(other -> events.magnitudes()[other] >= events.magnitudes()[row]
                                        && events.distanceKm(row, events, other)
                                                <= FollowedSequence.discKm(events.magnitudes()[other])));
    }

    /** A second shock is the first event in its disc, from an hour to 90 days on, that is at most half a unit smaller. */
    private static Map<String, Long> times(Events events, int row) {
        long origin = events.times()[row];
        double magnitude = events.magnitudes()[row];
        Map<String, Long> times = new LinkedHashMap<>();
        times.put("an hour", origin + HOUR);
        times.put("a day", origin + 24 * HOUR);
        times.put("a week", origin + 7 * 24 * HOUR);
        Arrays.stream(FollowedSequence.of(events, row, origin, null)
                        .zone()
                        .rows(events, origin + HOUR, origin + Time.micros(90), magnitude - 0.5))
                .findFirst()
                .ifPresent(second -> times.put(SECOND, events.times()[second] + HOUR));
        return times;
    }

    private static Case scored(Network network, String when, SequenceForecast forecast) {
        double least = Math.max(3, forecast.detection().catalogMagnitude());
        int came = forecast.happened(SequenceForecast.WEEK, least).orElseThrow();
        ReasenbergJones.Forecaster classic = new ReasenbergJones.Forecaster(
                GenericModel.regime(network.regime), ReasenbergJones.Evidence.BAYESIAN, null);
        IntFunction<Score> baseline = row -> {
            long origin = forecast.events().times()[row];
            return score(
                    classic.issue(
                                    forecast.catalog(),
                                    new FollowedSequence(row, row, forecast.zone()),
                                    forecast.issued(),
                                    forecast.detection())
                            .model()
                            .counts(
                                    least,
                                    Time.days(forecast.start() - origin),
                                    Time.days(forecast.end(SequenceForecast.WEEK) - origin)),
                    came);
        };
        return new Case(
                network.name,
                when,
                MainshockLookup.describe(forecast.events(), forecast.named()),
                score(forecast.counts(SequenceForecast.WEEK, least), came),
                baseline.apply(forecast.named()),
                baseline.apply(forecast.mainshock()),
                SequenceForecast.SPANS.stream()
                        .flatMap(span -> Stream.of(
                                        outlook(forecast, span, "count", least),
                                        outlook(forecast, span, "M 5", 5),
                                        outlook(forecast, span, "the mainshock's", forecast.magnitude()))
                                .flatMap(Optional::stream))
                        .toList());
    }

    private static Optional<Outlook> outlook(
            SequenceForecast forecast, SequenceForecast.Span span, String kind, double least) {
        return forecast.happened(span, least).stream().boxed().findFirst().map(came -> {
            CountDistribution counts = forecast.counts(span, least);
            return new Outlook(kind + ", " + span.label(), counts.probability(), came, miss(counts, came));
        });
    }

    private static int miss(CountDistribution counts, int came) {
        return came < counts.fractile(0.025) ? -1 : came > counts.fractile(0.975) ? 1 : 0;
    }

    /** Every law is averaged over the counts within 10%, and has a floor of a thousandth of the law 1 / ((n + 1)(n + 2)). */
    private static Score score(CountDistribution counts, int came) {
        double smoothed = IntStream.rangeClosed(came - came / 10, came + came / 10)
                .mapToDouble(counts::probabilityOf)
                .average()
                .orElseThrow();
        return new Score(miss(counts, came), Math.log(0.999 * smoothed + 0.001 / (came + 1.0) / (came + 2.0)));
    }

    private static void summarise(SequenceEtas.Scatter scatter, List<Case> cases) {
        System.out.printf(
                "%n%s%ncases | forecasts | hold %% | too low | too high | baseline holds %% | gain | over the told baseline | ln P%n",
                scatter);
        for (Function<Case, String> group : List.<Function<Case, String>>of(Case::when, Case::network, each -> "all")) {
            cases.stream()
                    .collect(Collectors.groupingBy(group, LinkedHashMap::new, Collectors.toList()))
                    .forEach((name, own) -> System.out.printf(
                            Locale.ROOT,
                            "%s | %d | %.1f | %d | %d | %.1f | %s | %s | %.3f%n",
                            name,
                            own.size(),
                            100.0
                                    * own.stream()
                                            .filter(each -> each.etas.miss == 0)
                                            .count()
                                    / own.size(),
                            own.stream().filter(each -> each.etas.miss > 0).count(),
                            own.stream().filter(each -> each.etas.miss < 0).count(),
                            100.0
                                    * own.stream()
                                            .filter(each -> each.baseline.miss == 0)
                                            .count()
                                    / own.size(),
                            gain(own, Case::baseline),
                            gain(own, Case::told),
                            own.stream()
                                    .mapToDouble(each -> each.etas.logProbability)
                                    .average()
                                    .orElseThrow()));
        }
        System.out.println("what | forecasts | hold % | too low | too high | expected with an event | had one");
        List<Outlook> outlooks =
                cases.stream().flatMap(each -> each.outlooks.stream()).toList();
        outlooks.stream()
                .collect(Collectors.groupingBy(Outlook::what, TreeMap::new, Collectors.toList()))
                .forEach(SequenceForecastStudy::print);
        double[] edges = {0, 0.03, 0.1, 0.3, 0.6, 0.9, 1.01};
        IntStream.range(1, edges.length)
                .forEach(k -> print(
                        "M 5 in a week, chance from " + edges[k - 1],
                        outlooks.stream()
                                .filter(each -> each.what.equals("M 5, 1 Week")
                                        && each.chance >= edges[k - 1]
                                        && each.chance < edges[k])
                                .toList()));
    }

    private static void print(String what, List<Outlook> own) {
        System.out.printf(
                Locale.ROOT,
                "%s | %d | %.1f | %d | %d | %.1f | %d%n",
                what,
                own.size(),
                100.0 * own.stream().filter(each -> each.miss == 0).count() / own.size(),
                own.stream().filter(each -> each.miss > 0).count(),
                own.stream().filter(each -> each.miss < 0).count(),
                own.stream().mapToDouble(Outlook::chance).sum(),
                own.stream().filter(each -> each.came > 0).count());
    }

    /** The error takes each mainshock's forecasts together. */
    private static String gain(List<Case> cases, Function<Case, Score> baseline) {
        ToDoubleFunction<Case> gain = each -> each.etas.logProbability - baseline.apply(each).logProbability;
        double mean = cases.stream().mapToDouble(gain).average().orElseThrow();
        double squares = cases.stream()
                .collect(Collectors.groupingBy(
                        Case::mainshock, Collectors.summingDouble(each -> gain.applyAsDouble(each) - mean)))
                .values()
                .stream()
                .mapToDouble(sum -> sum * sum)
                .sum();
        return String.format(Locale.ROOT, "%.2f ± %.2f", mean, Math.sqrt(squares) / cases.size());
    }
}
