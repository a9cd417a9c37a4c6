package org.aftershock.merge;

import static org.aftershock.merge.NoisyCopies.REGIONAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.api.MergeSettings;
import org.aftershock.api.Merging;
import org.aftershock.api.ReadSettings;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Records;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.Warning;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.aftershock.numeric.Vectors;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final Events TRUTH = Settings.bind(Etas.class, List.of())
            .simulate(5, OptionalInt.of(3000), Events.NONE)
            .events();
    private static final List<Events> COPIES = Lists.of(2, source -> REGIONAL.copy(TRUTH, source, 1));

    @Test
    void noisyCopiesOfARealCatalogPairUpEvenInADenseSequence() {
        Events truth = Catalog.read(
                        RealData.path("catalogs/socal-2008-2026.csv.gz").toString())
                .events();
        Map<String, String> found = NoisyCopies.preferred(
                NoisyCopies.merge(Lists.of(2, source -> REGIONAL.copy(truth, source, 1)), MergeRules.DEFAULTS, 3));

        assertThat(NoisyCopies.score(found, truth).wrong()).isLessThan(0.003);
        NoisyCopies.Score ridgecrest = NoisyCopies.score(found, NoisyCopies.densestDay(truth));
        assertThat(ridgecrest.pairs()).isGreaterThan(1500);
        assertThat(ridgecrest.wrong()).isLessThan(0.02);
    }

    @Test
    void fourWorldwideCatalogsGiveSumatraOnceAndKeepTohokusShocksApart() {
        List<String> files = Stream.of("gcmt", "isc-gem-cat-v1.05", "usgs_significant", "world_m5")
                .map(name -> RealData.path("catalogs/" + name + ".csv.gz").toString())
                .toList();
        Merging merging = Catalog.merge(ReadSettings.DEFAULTS, files, MergeSettings.DEFAULTS);
        Events all = merging.merged().events();

        assertThat(between(all, "2004-12-26T00:55:00Z", 10).magnitudes())
                .containsExactly(new double[] {9.0}, within(0.01));
        Events fullest = between(Catalog.read(files.get(3)).events(), "2011-03-11T05:46:00Z", 60);
        assertThat(between(all, "2011-03-11T05:46:00Z", 60).size())
                .isEqualTo(fullest.size())
                .isGreaterThan(40);
        assertThat(merging.offsets().get(0).seconds()).isCloseTo(-3.9, within(0.1));
        assertThat(Catalog.read(files.get(0), files.get(1)).inspect().warnings().toString())
                .contains("likely duplicates", "merge");
    }

    @Test
    void aWeakLineIsNamedAndIsNotCarriedOnToSmallEvents() {
        List<String> files = Stream.of("isc-gem-cat-v1.05", "world_m5")
                .map(name -> RealData.path("catalogs/" + name + ".csv.gz").toString())
                .toList();
        Merging merging =
                Catalog.merge(ReadSettings.DEFAULTS, files, MergeSettings.DEFAULTS.withMagnitudes("regression"));
        Events merged = merging.merged().events();

        // An mb of 5.0 in the Hindu Kush, which both published relations make 5.28.
        assertThat(between(merged, "2011-03-11T06:19:49Z", 0.02).magnitudes())
                .containsExactly(new double[] {5.28}, within(0.15));
        assertThat(merging.warnings())
                .extracting(Warning::code)
                .contains(Problem.WEAK_RELATION, Problem.OUTSIDE_RELATION);
    }

    @Property(tries = 25, seed = "1")
    void everyRecordStandsOnceWhereverTheSlicesAreCut(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 4) int count,
            @ForAll @IntRange(min = 2, max = 30) int slices,
            @ForAll boolean unbroken) {
        Random random = new Random(seed);
        List<Events.Builder> builders = Lists.of(count, source -> new Events.Builder());
        long time = 0;
        for (int i = 0; i < 1200; i++) {
            time += (long) (1e6 * (unbroken ? 30 : Math.pow(10, 4 * random.nextDouble())));
            double magnitude = 2 - Math.log10(random.nextDouble());
            for (int source = 0; source < count; source++) {
                if (random.nextDouble() < 0.8) {
                    builders.get(source)
                            .add(
                                    source + ":" + i,
                                    time + (long) (1e6 * (unbroken ? 12 : 1) * random.nextGaussian()),
                                    random.nextGaussian() / 20,
                                    Math.IEEEremainder(180 + random.nextGaussian() / 20, 360),
                                    5,
                                    magnitude + random.nextGaussian() / 5);
                }
            }
        }
        List<Events> sources = Lists.map(builders, builder -> builder.build().inTimeOrder());
        Merge whole = NoisyCopies.merge(sources, MergeRules.DEFAULTS, 1);
        Merge sliced = NoisyCopies.merge(sources, MergeRules.DEFAULTS, slices);
        Map<String, String> preferred = NoisyCopies.preferred(sliced);

        assertThat(preferred)
                .hasSize(sources.stream().mapToInt(Events::size).sum())
                .isEqualTo(NoisyCopies.preferred(whole));
        assertThat(sliced.rows()).isEqualTo(whole.rows());
        assertThat(preferred)
                .allSatisfy((id, first) -> assertThat(first.charAt(0)).isLessThanOrEqualTo(id.charAt(0)));
        assertThat(preferred.entrySet().stream()
                        .map(entry -> entry.getKey().charAt(0) + entry.getValue())
                        .distinct()
                        .count())
                .isEqualTo(preferred.size());
    }

    @Test
    void theOffsetsAreLearnedAndASetLimitIsObeyed() {
        MergeRows.OffsetRow found = TableValues.rowsOf(
                        MergeRows.OffsetRow.class,
                        NoisyCopies.merge(COPIES, MergeRules.DEFAULTS, 2).rows())
                .get(0);
        assertThat(found.seconds()).isCloseTo(0.8, within(0.08));
        assertThat(found.secondsSpread()).isCloseTo(0.5 * Math.sqrt(2), within(0.08));
        assertThat(found.kmSpread()).isCloseTo(3 * Math.sqrt(2), within(0.4));
        assertThat(found.magnitude()).isCloseTo(0.15, within(0.03));

        // Half of the true pairs lie further apart than their mean lag.
        Merge strict = NoisyCopies.merge(
                COPIES, MergeSettings.DEFAULTS.withKey("max_seconds", "0.8").rules(), 2);
        assertThat(NoisyCopies.score(NoisyCopies.preferred(strict), TRUTH).wrong())
                .isBetween(0.45, 0.6);
    }

    @Test
    void regressionFindsAPlantedLineThoughBothSourcesStopAtAMagnitude() {
        Random random = new Random(1);
        double[] truth = DoubleStream.generate(() -> 2 - Math.log10(random.nextDouble()))
                .limit(100_000)
                .toArray();
        double[] x = Vectors.map(truth, m -> m + 0.1 * random.nextGaussian());
        double[] y = Vectors.map(truth, m -> 0.8 * m + 1 + 0.1 * random.nextGaussian());
        int[] both = Rows.where(x.length, k -> x[k] >= 3 && y[k] >= 3.6);
        Relation line = Relation.fitted(Rows.pick(x, both), Rows.pick(y, both)).orElseThrow();

        assertThat(line.slope()).isCloseTo(0.8, within(0.025));
        assertThat(line.at(4)).isCloseTo(4.2, within(0.02));
        assertThat(line.carriedOn(2)).isCloseTo(2.6, within(0.06));
    }

    @Test
    void aLocalClockIsRefusedAndItsAdviceMendsIt() {
        List<Events> shifted = List.of(COPIES.get(0), later(COPIES.get(1), 9 / 24.0));
        assertThatThrownBy(() -> NoisyCopies.merge(shifted, MergeRules.DEFAULTS, 2))
                .hasMessageContainingAll("source 1 are 9 h later", "UTC", "+09:00");

        Merge mended = NoisyCopies.merge(
                shifted,
                MergeSettings.DEFAULTS.withClocks(List.of("UTC", "+09:00")).rules(),
                2);
        assertThat(NoisyCopies.preferred(mended))
                .isEqualTo(NoisyCopies.preferred(NoisyCopies.merge(COPIES, MergeRules.DEFAULTS, 2)));
    }

    @Test
    void aClockThatChangesGetsNoFixedOffsetAsAdvice() {
        Events second = COPIES.get(1);
        for (String zone : List.of("America/Los_Angeles", "Europe/London")) {
            long[] local = Arrays.stream(second.times())
                    .map(time -> time
                            + 1_000_000L
                                    * ZoneId.of(zone)
                                            .getRules()
                                            .getOffset(Time.instant(time))
                                            .getTotalSeconds())
                    .toArray();
            List<Events> shifted =
                    List.of(COPIES.get(0), Records.with(second, "times", local).inTimeOrder());
            assertThatThrownBy(() -> NoisyCopies.merge(shifted, MergeRules.DEFAULTS, 2))
                    .hasMessageContaining("a clock that changes");
            Function<String, Merge> under = clock -> NoisyCopies.merge(
                    shifted,
                    MergeSettings.DEFAULTS.withClocks(List.of("UTC", clock)).rules(),
                    2);
            assertThat(under.apply("+01:00").warnings())
                    .extracting(Warning::code)
                    .contains(Problem.CHANGING_CLOCK);
            assertThat(NoisyCopies.score(NoisyCopies.preferred(under.apply(zone)), TRUTH)
                            .wrong())
                    .isCloseTo(
                            NoisyCopies.score(
                                            NoisyCopies.preferred(NoisyCopies.merge(COPIES, MergeRules.DEFAULTS, 2)),
                                            TRUTH)
                                    .wrong(),
                            within(0.002));
        }
    }

    @Test
    void aRecordWhoseZeroStandsForNoMagnitudeIsMatchedButNotPreferred() {
        Events first = COPIES.get(0);
        Events blanked = Records.with(
                first, "magnitudes", Vectors.of(first.size(), i -> i % 10 == 0 ? 0 : first.magnitudes()[i]));
        Merge merge = NoisyCopies.merge(
                List.of(blanked, COPIES.get(1)),
                MergeSettings.DEFAULTS.withMagnitudes("regression").rules(),
                2);
        double[] kept = merge.blocks().collect().stream()
                .flatMapToDouble(block -> Arrays.stream(block.kept((time, latitude, longitude, depth, magnitude) -> "")
                        .events()
                        .magnitudes()))
                .toArray();

        assertThat((double) kept.length)
                .isCloseTo(
                        Set.copyOf(NoisyCopies.preferred(NoisyCopies.merge(COPIES, MergeRules.DEFAULTS, 2))
                                        .values())
                                .size(),
                        within(10.0));
        // The second copy lacks a tenth of the 270 blanked events, and only those can stay without a magnitude.
        assertThat(Arrays.stream(kept).filter(magnitude -> magnitude < 1).toArray())
                .hasSizeLessThan(45)
                .containsOnly(0);
    }

    @Test
    void sourcesThatAddNothingOrShareNothingAreNamed() {
        Events first = COPIES.get(0);
        Map.of(
                        Problem.SOURCE_IS_A_COPY, first,
                        Problem.SOURCE_APART_IN_TIME, later(COPIES.get(1), 40_000),
                        Problem.SOURCE_SHARES_NOTHING,
                                Records.with(
                                        COPIES.get(1),
                                        "latitudes",
                                        Vectors.map(COPIES.get(1).latitudes(), latitude -> -latitude)),
                        Problem.SCALES_DIFFER, COPIES.get(1))
                .forEach((problem, second) -> assertThat(
                                NoisyCopies.merge(List.of(first, second), MergeRules.DEFAULTS, 2)
                                        .warnings())
                        .extracting(Warning::code)
                        .filteredOn(code -> code != Problem.DOUBTFUL_PAIRS)
                        .containsOnly(problem));
    }

    private static Events later(Events events, double days) {
        return Records.with(
                events,
                "times",
                Arrays.stream(events.times())
                        .map(time -> time + Math.round(days * Time.MICROS_PER_DAY))
                        .toArray());
    }

    private static Events between(Events events, String start, double minutes) {
        long from = Time.micros(Instant.parse(start));
        return events.where(i -> events.times()[i] >= from && events.times()[i] - from < minutes * 6e7);
    }
}
