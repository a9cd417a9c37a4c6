package org.aftershock.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.aftershock.selection.clusters.ClusterRow;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogTest {
    private static final long DAY = Time.MICROS_PER_DAY;

    @TempDir
    Path folder;

    /** An M 6 with a foreshock a week before and two aftershocks, and an M 4 far away. They are given out of order. */
    private static EventColumns handful() {
        return new EventColumns(
                new String[] {"after", "main", "fore", "far", "late"},
                new long[] {11 * DAY, 10 * DAY, 3 * DAY, 12 * DAY, 20 * DAY},
                new double[] {42.01, 42, 42.02, 30, 42.03},
                new double[] {13, 13, 13, 200, 13},
                new double[] {8, 9, Double.NaN, 5, 7},
                new double[] {4.5, 6, 3, 4, 2.5});
    }

    private static List<String> ids(Catalog catalog) {
        return IntStream.range(0, catalog.events().size())
                .mapToObj(catalog.events().ids()::get)
                .toList();
    }

    /** 3,000 aftershocks of an M 7 over 100 days, with p = 1.2 and c = 0.02 days, and b = 1 from M 2. */
    private static Catalog omoriSequence(ReadSettings settings) {
        SplittableRandom random = new SplittableRandom(5);
        double first = Math.pow(0.02, -0.2);
        double last = Math.pow(100.02, -0.2);
        long[] times = random.doubles(3001)
                .mapToLong(u -> (long) (DAY * (Math.pow(first + u * (last - first), -5) - 0.02)))
                .toArray();
        double[] magnitudes =
                random.doubles(3001).map(u -> 2 - Math.log10(1 - u)).toArray();
        times[0] = 0;
        magnitudes[0] = 7;
        double[] near = random.doubles(3001, 40, 40.1).toArray();
        return Catalog.of(settings, new EventColumns(null, times, near, near, near, magnitudes));
    }

    @Test
    void columnsAreOrderedWrappedAndFilteredAsAFilesRowsAre() throws IOException {
        Catalog catalog = Catalog.of(ReadSettings.DEFAULTS.withMinMagnitude(3), handful());
        assertThat(ids(catalog)).containsExactly("fore", "main", "after", "far");
        assertThat(catalog.events().longitudes()[3]).isEqualTo(-160);
        assertThat(catalog.accounting().setAside()).isEqualTo(Map.of("under min_magnitude", 1L));
        StringBuilder csv = new StringBuilder();
        catalog.writeCsv(csv);
        Catalog again =
                Catalog.read(Files.writeString(folder.resolve("a.csv"), csv).toString());
        assertThat(again.events())
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(catalog.events());
        assertThat(ids(Catalog.of(
                        ReadSettings.DEFAULTS
                                .withRegion(10, 20, 40, 45)
                                .withStart(Time.instant(4 * DAY))
                                .withEnd(Time.instant(15 * DAY)),
                        handful())))
                .containsExactly("main", "after");
    }

    @Test
    void declusteringDropsForeshocksUnlessItsWindowIsClosed() {
        Catalog catalog = Catalog.of(ReadSettings.DEFAULTS, handful());
        Declustering both = catalog.decluster(DeclusterSettings.DEFAULTS);
        assertThat(ids(both.kept())).containsExactly("main", "far");
        assertThat(both.mainshocks()).containsExactly(1, 1, 1, 3, 1);
        assertThat(both.kept().accounting().line())
                .isEqualTo("5 rows read = 2 kept + 3 set aside (3 declustered) + 0 rejected");
        assertThat(both.html()).contains("gardner-knopoff keeps 2 of 5 events");
        assertThat(ids(catalog.decluster(DeclusterSettings.DEFAULTS.withKey("foreshock_share", "0"))
                        .kept()))
                .containsExactly("fore", "main", "far");
        assertThat(catalog.sequences(DeclusterSettings.DEFAULTS, 5).largest())
                .extracting(ClusterRow::mainshockId, ClusterRow::foreshocks, ClusterRow::aftershocks)
                .containsExactly(Assertions.tuple("main", 1L, 2L));
        assertThat(DeclusterSettings.DEFAULTS
                        .withMethod("reasenberg")
                        .withSeed(3)
                        .method())
                .isEqualTo("reasenberg");
    }

    @Test
    void aFitFindsTheLawThatDrewTheSequence() {
        Catalog catalog =
                omoriSequence(ReadSettings.DEFAULTS.withMinMagnitude(2).withEnd(Time.instant(100 * DAY)));
        DecayFit fit = catalog.fit(FitSettings.DEFAULTS
                .withMainshock("1970-01-01")
                .withRadiusKm(50)
                .withStartDays(0)
                .withEndDays(200)
                .withKey("prior.max_c_days", "2")
                .withSeed(2));
        assertThat(fit.laws().count()).isEqualTo(3000);
        assertThat(fit.omori("p").value()).isCloseTo(1.2, within(0.04));
        assertThat(fit.omori("c").value()).isCloseTo(0.02, within(0.007));
        assertThat(fit.warnings()).extracting(Warning::code).containsExactly(Problem.CATALOG_ENDS_FIRST);
        assertThat(fit.warnings().get(0).values()).isEqualTo(Map.of("days", 100.0));
        assertThat(fit.html()).contains("give that time as withEnd");
        List<Double> passes = new ArrayList<>();
        DecayFit whole = catalog.fit(FitSettings.DEFAULTS
                .withEndDays(0.01)
                .withEtas(true)
                .withProgress((events, found) -> passes.add(found)));
        assertThat(whole.warnings()).extracting(Warning::code).contains(Problem.MAINSHOCK_ASSUMED);
        assertThat(passes).isNotEmpty();
    }

    @Test
    void aGenericForecastHasTheRegimesRateAndAdviceThatMendsItsWarning() throws IOException {
        ForecastSettings how = ForecastSettings.of("1970-01-01")
                .withAt(Time.instant(DAY))
                .withNetwork(ForecastSettings.Network.CALIFORNIA);
        Forecast generic = omoriSequence(ReadSettings.DEFAULTS)
                .forecast(how.withRegime("CAL-SCSN").withModel(ForecastSettings.Model.GENERIC));
        // The median is that of the regime's mean a: 10^(−2.3 + 7 − 3) times the integral of t^−0.83 from day 1 to 8.
        assertThat((double) generic.counts(7, 3).fractile(0.5))
                .isCloseTo(Math.pow(10, 1.7) * (Math.pow(8, 0.17) - 1) / 0.17, within(2.0));

        ForecastSettings bayesian = how.withModel(ForecastSettings.Model.BAYESIAN);
        Warning doubt = omoriSequence(ReadSettings.DEFAULTS.withCompleteness(2)).forecast(bayesian).warnings().stream()
                .filter(warning -> warning.code() == Problem.B_EXTRAPOLATED)
                .findFirst()
                .orElseThrow();
        double advised = ((Number) doubt.advice().get("catalog.completeness")).doubleValue();
        assertThat(omoriSequence(ReadSettings.DEFAULTS.withCompleteness(advised))
                        .forecast(bayesian)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly(Problem.REGIME_ASSUMED);
    }

    @Test
    void aSettingIsObeyedOrRefusedInTheCallersOwnTerms() {
        Catalog catalog = Catalog.of(ReadSettings.DEFAULTS, handful());
        Map<String, ThrowableAssert.ThrowingCallable> refused = Map.of(
                "withRadiusKm needs withMainshock", () -> catalog.fit(FitSettings.DEFAULTS.withRadiusKm(5)),
                "withMainshock: no event", () -> catalog.forecast(ForecastSettings.of("nobody")),
                "withPrior takes the place of withRegime",
                        () -> ForecastSettings.of("main")
                                .withRegime("SZ-GENERIC")
                                .withPrior(folder),
                "time_zone is for files",
                        () -> Catalog.of(ReadSettings.DEFAULTS.withKey("time_zone", "Asia/Tokyo"), handful()),
                "Did you mean 'window'", () -> DeclusterSettings.DEFAULTS.withKey("windows", "gruenthal"),
                "start_days is not used", () -> FitSettings.DEFAULTS.withKey("start_days", "1"),
                "must all be as long",
                        () -> new EventColumns(
                                null, new long[1], new double[1], new double[2], new double[1], new double[1]),
                "must name a file", Catalog::read);
        refused.forEach((message, call) ->
                assertThatThrownBy(call).isInstanceOf(UserError.class).hasMessageContaining(message));
    }

    @Test
    void theManualsProgramRunsWithoutSpark() throws Exception {
        Path program = Files.writeString(
                folder.resolve("Example.java"),
                Files.readString(Path.of("docs/api.md")).replaceFirst("(?s).*?```java\n(.*?)```.*", "$1"));
        StringBuilder csv = new StringBuilder();
        omoriSequence(ReadSettings.DEFAULTS).writeCsv(csv);
        List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        List<String> withoutSpark = all.stream()
                .filter(entry -> !entry.matches(".*[/\\\\](spark|hadoop|scala)-[^/\\\\]*"))
                .toList();
        assertThat(withoutSpark).hasSizeLessThan(all.size() - 5);
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, withoutSpark),
                        program.toString(),
                        Files.writeString(folder.resolve("a.csv"), csv).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(printed).isZero();
        assertThat(printed)
                .contains("1 of 3001 events")
                .containsPattern("p = 1[.,][12]")
                .contains("M 5");
        assertThat(folder.resolve("forecast.html")).isNotEmptyFile();
    }
}
