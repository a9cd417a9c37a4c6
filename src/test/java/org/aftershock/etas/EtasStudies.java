package org.aftershock.etas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.etas.table.EtasSensitivityRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.JobFile;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.aftershock.pipeline.Stages;

/**
 * Long checks of the ETAS fit. {@code slopes FIRST_SEED SEEDS} fits simulated catalogs of 50,000 events whose slope of p is
 * known. {@code maximum INPUT KEY=VALUE…} sets a fit without gaps against the likelihood of all pairs.
 */
public final class EtasStudies {
    private static final double[] SLOPES = {0, 0.05, 0.1};
    private static final String HIDDEN = "thinning.enabled=true";

    private record Kind(String name, double locationErrorKm, List<String> settings) {
        boolean isPatchy() {
            return name.contains("patchy");
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("nothing missed", 0, List.of()),
            new Kind("early events hidden", 0, List.of(HIDDEN)),
            new Kind(
                    "hidden; two distance laws",
                    0,
                    List.of(HIDDEN, "distance.gamma=0.6", "distance.q=0.35", "distance.d=1.2")),
            new Kind("hidden; along the rupture", 0, List.of(HIDDEN, "distance.along_rupture=true")),
            new Kind("hidden; 1 km errors; M to 0.1", 1, List.of(HIDDEN)),
            new Kind("hidden; patchy background", 0, List.of(HIDDEN, "background.smoothing_km=0.3")),
            new Kind(
                    "sparse, patchy and worldwide",
                    0,
                    List.of(
                            "min_magnitude=5",
                            "k=0.08",
                            "c_days=0.02",
                            "distance.l0_km=0.1",
                            "background.layout=worldwide",
                            "background.events_per_day=3",
                            "background.smoothing_km=10")));

    private record Outcome(Kind kind, double truth, EtasVerdictRow verdict) {
        double error() {
            return verdict.slope() == null ? Double.NaN : verdict.slope() - truth;
        }

        boolean isHeld() {
            return verdict.slope() != null && verdict.low() <= truth && truth <= verdict.high();
        }
    }

    private EtasStudies() {}

    public static void main(String[] args) {
        if (args[0].equals("slopes")) {
            slopes(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
            return;
        }
        String[] settings = Stream.concat(Stream.of(args).skip(2), Stream.of("etas.gaps=none"))
                .toArray(String[]::new);
        EtasRuns run = EtasRuns.fit(
                LoadedCatalog.load(JobFile.defaults()
                                .set(List.of(settings))
                                .inputs(List.of(args[1]))
                                .job(Stages.SCHEMA)
                                .catalog())
                        .events(),
                2,
                settings);
        System.out.println(run.setup().inWords() + ": " + new AllPairs(run, "p-slope").fromMaximum());
    }

    private static void slopes(int firstSeed, int seeds) {
        int each = SLOPES.length * KINDS.size();
        List<Outcome> all = IntStream.range(firstSeed * each, (firstSeed + seeds) * each)
                .parallel()
                .mapToObj(seed ->
                        outcome(KINDS.get(seed % KINDS.size()), SLOPES[seed / KINDS.size() % SLOPES.length], seed))
                .toList();
        for (double truth : SLOPES) {
            KINDS.forEach(kind -> summarise(
                    truth + ", " + kind.name,
                    all.stream()
                            .filter(one -> one.truth == truth && one.kind.equals(kind))
                            .toList()));
            summarise(
                    "slope " + truth,
                    all.stream().filter(one -> one.truth == truth).toList());
        }
        summarise("all", all);
    }

    private static Outcome outcome(Kind kind, double slope, long seed) {
        List<String> settings = new ArrayList<>(
                slope == 0 ? List.of() : List.of("p=" + (1.1 - 2 * slope), "p_slope=" + slope, "k=0.16"));
        settings.addAll(kind.settings);
        Etas model = Settings.bind(Etas.class, settings);
        // A patchy background is drawn around the events of another, strongly clustered catalog.
        Events patches = kind.isPatchy()
                ? model.with(0.18, 0.88, model.b(), model.minMagnitude(), 9, 1_000_000)
                        .simulate(-seed, OptionalInt.of(30_000))
                        .events()
                : Events.NONE;
        Events events = model.simulate(seed, OptionalInt.of(50_000), patches).events();
        if (kind.locationErrorKm > 0) {
            SplittableRandom random = new SplittableRandom(seed);
            for (int i = 0; i < events.size(); i++) {
                events.latitudes()[i] += random.nextGaussian() * kind.locationErrorKm / 111.2;
                events.longitudes()[i] += random.nextGaussian() * kind.locationErrorKm / 91.6;
            }
            events = EtasRuns.withMagnitudes(events, m -> Math.floor(10 * m) / 10);
        }
        EtasRuns run = EtasRuns.fit(events, 1, "catalog.min_magnitude=" + model.minMagnitude());
        System.out.printf(
                Locale.ROOT,
                "seed %d, %s, slope %.2f, M %.1f, G %s: %s %s%n",
                seed,
                kind.name,
                slope,
                run.setup().maxMagnitude(),
                run.setup().gap(),
                run.rows(EtasSensitivityRow.class).stream()
                        .map(row -> String.format(Locale.ROOT, "%.3f", row.slope()))
                        .toList(),
                run.warnings());
        return new Outcome(kind, slope, run.verdict());
    }

    private static void summarise(String title, List<Outcome> outcomes) {
        double[] errors = outcomes.stream()
                .mapToDouble(Outcome::error)
                .filter(Double::isFinite)
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-38s %d catalogs, %d judged; error: mean %+.4f, rms %.4f, worst %.4f, %d within 0.015; %d intervals hold the truth; %d claim a trend%n",
                title,
                outcomes.size(),
                errors.length,
                Arrays.stream(errors).average().orElse(Double.NaN),
                Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElse(Double.NaN)),
                Arrays.stream(errors).map(Math::abs).max().orElse(Double.NaN),
                Arrays.stream(errors).filter(error -> Math.abs(error) <= 0.015).count(),
                outcomes.stream().filter(Outcome::isHeld).count(),
                outcomes.stream().filter(one -> one.verdict.claimsTrend()).count());
    }
}
