package org.aftershock.etas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.aftershock.RealData;
import org.aftershock.catalog.Events;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasSensitivityRow;
import org.aftershock.etas.table.EtasSymptomRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.junit.jupiter.api.Test;

class SlopeVerdictTest {
    private static final String FROM = "catalog.min_magnitude=2.5";
    private static final List<String> MODEL = List.of(
            "min_magnitude=2.5",
            "max_magnitude=6.5",
            "k=0.17",
            "c_days=0.001",
            "distance={q: 1.4, d: 1.4, l0_km: 0.05}",
            "background.events_per_day=0.1");

    @Test
    void aRoughCatalogWithOnePHasASteepFittedSlopeAndNoClaim() {
        EtasRuns run = EtasRuns.fit(
                simulated(
                        12_000,
                        "roughness={productivity_scatter: 0.4, clumps: {share: 0.8}, swarms: {share: 0.4, b: 1.3}}"),
                1,
                FROM);
        EtasVerdictRow verdict = run.verdict();
        assertThat(run.parameter("p-slope", "p_slope").low()).isGreaterThan(0.05);
        assertThat(verdict.claimsTrend()).isFalse();
        assertThat(0.0).isBetween(verdict.low(), verdict.high());
        assertThat(verdict.text()).contains("not established, nor ruled out", "a single p would give");

        List<EtasParameterRow> bins = run.rows(EtasParameterRow.class).stream()
                .filter(row -> row.binLow() != null)
                .toList();
        assertThat(bins).hasSizeGreaterThan(4).allMatch(row -> row.note().contains("rough catalog"));
        assertThat(bins.stream().filter(row -> row.value() < row.singlePLow() || row.value() > row.singlePHigh()))
                .hasSizeLessThan(2);
    }

    @Test
    void aCatalogOrASettingOutsideTheCalibrationGetsNoClaimHoweverSteep() {
        Events steep = simulated(2500, "p=0.9", "p_slope=0.25", "k=0.14");
        assertThat(EtasRuns.fit(steep, 1, FROM).verdict().claimsTrend()).isTrue();

        assertNoClaim(
                EtasRuns.fit(EtasRuns.withMagnitudes(steep, m -> m - 5), 1, "catalog.min_magnitude=-2.5"),
                "the least magnitude is -2.5");
        assertNoClaim(EtasRuns.fit(steep, 1, FROM, "etas.background=uniform"), "leave out etas.background");
        assertNoClaim(EtasRuns.fit(steep, 1, FROM, "etas.gaps=5.5"), "leave out etas.gaps");
    }

    @Test
    void anEarthquakeThatHoldsMostOfTheEvidenceIsFoundUnderALargerOne() {
        Events events = simulated(3000, "max_magnitude=5", "background.mainshock_magnitude=7");
        Events.Builder late = new Events.Builder();
        late.add("late", events.times()[events.size() - 1] + 1, 34, -117, 10, 7.4);
        EtasRuns run =
                EtasRuns.fit(Events.concat(List.of(events, late.build())), 1, FROM, "etas.start=1990-01-01T00:00:01Z");
        assertThat(run.rows(EtasSensitivityRow.class).stream().map(EtasSensitivityRow::choice))
                .contains("parents from M 7 with their own p");
    }

    @Test
    void aDepartureIsZeroWhereTheModelHoldsAndShowsWhereItDoesNot() {
        double error = 1 / Math.sqrt(2000);
        EtasRuns plain = EtasRuns.fit(simulated(5000), 1, FROM, "etas.background=uniform");
        assertThat(plain.rows(EtasSymptomRow.class).stream()
                        .dropWhile(row -> !row.symptom().equals("productivity_bend")))
                .hasSize(9)
                .allSatisfy(row -> assertThat(row.value()).as(row.symptom()).isCloseTo(0, within(3.5 * error)));
        // Where c grows with magnitude, larger parents lack early aftershocks.
        assertThat(EtasRuns.fit(simulated(5000, "c_growth=0.8"), 1, FROM).rows(EtasSymptomRow.class))
                .filteredOn(row -> row.symptom().equals("early_by_magnitude"))
                .singleElement()
                .matches(row -> row.value() < -3.5 * error);
    }

    @Test
    void theBuiltInCalibrationIsTheOneThatTheStudysTableGives() throws IOException {
        assertThat(Files.readAllLines(StudyRow.FILE).get(0)).isEqualTo(StudyRow.HEADER);
        SlopeCalibration builtIn = SlopeCalibration.builtIn();
        List<StudyRow> rows =
                StudyRow.read().stream().filter(StudyRow::isFitted).toList();
        assertThat(CalibrationFit.learn(rows, builtIn.penalty(), builtIn.quantile(), builtIn.band()))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-7, Double.class)
                .isEqualTo(builtIn);
    }

    /** If this fails, the fit or the simulator has changed, and {@link TrendStudy} must be run again. */
    @Test
    void theFitStillGivesTheStudysRowForASmoothCatalog() throws IOException {
        assertSmallestIsRepeated("none", true, Path.of("unused"));
    }

    @Test
    void theFitStillGivesTheStudysRowForARoughCatalog() throws IOException {
        assertSmallestIsRepeated(
                "northern-california", false, RealData.path("catalogs").getParent());
    }

    private static void assertSmallestIsRepeated(String ground, boolean smooth, Path data) throws IOException {
        StudyRow stored = StudyRow.read().stream()
                .filter(row -> row.isFitted() && row.ground().equals(ground) && row.smooth() == smooth)
                .min(Comparator.comparingDouble(row -> row.symptom(Symptom.TARGETS)))
                .orElseThrow();
        StudyRow again = StudyRow.of(StudyCatalog.draw(stored.number(), data));
        assertThat(again.fittedSlope()).isCloseTo(stored.fittedSlope(), within(1e-4));
        assertThat(again.symptoms()).containsExactly(stored.symptoms(), within(1e-3));
    }

    private static void assertNoClaim(EtasRuns run, String reason) {
        assertThat(run.verdict().claimsTrend()).isFalse();
        assertThat(run.verdict().slope()).isNull();
        assertThat(run.verdict().fittedSlope()).isGreaterThan(0.15);
        assertThat(run.verdict().text()).startsWith("No claim").contains(reason);
        assertThat(run.rows(EtasParameterRow.class)).allMatch(row -> row.singlePLow() == null);
    }

    private static Events simulated(int events, String... settings) {
        return Settings.bind(
                        Etas.class,
                        Stream.concat(MODEL.stream(), Stream.of(settings)).toList())
                .simulate(1, OptionalInt.of(events))
                .events();
    }
}
