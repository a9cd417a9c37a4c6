package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletenessTest {
    private static final long YEAR = Time.micros(Time.DAYS_PER_YEAR);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.1, 0.5})
    void theStepIsFoundAndBIsRecoveredWithinItsError(double step) {
        Events events = gutenbergRichter(new SplittableRandom(1), 40_000, 0, 2, step);
        MagnitudeCounts counts = MagnitudeCounts.of(events);
        BValue b = counts.b(2).orElseThrow();
        BValue positive = BValue.positive(events.magnitudes(), 2, step).orElseThrow();
        assertThat(counts.step()).isEqualTo(step);
        assertThat(b.b()).isCloseTo(1.2, within(3 * b.stdError()));
        assertThat(b.stdError()).isCloseTo(1.2 / 200, withinPercentage(10));
        assertThat(positive.b()).isCloseTo(1.2, within(3 * positive.stdError()));
    }

    @Test
    void bIsTheClosedFormAndNeedsEventsOfDifferingSize() {
        assertThat(BValue.of(MagnitudeHistogram.of(new double[] {1, 2.00005, 3.00015}), 2, 0)
                        .orElseThrow()
                        .b())
                .isCloseTo(Math.log10(Math.E) / 0.5001, within(1e-12));
        assertThat(BValue.of(MagnitudeHistogram.of(new double[] {2, 2, 2}), 2, 0.1))
                .isEmpty();
    }

    @Test
    void bothMethodsFindWhereSmallEventsGoMissing() {
        SplittableRandom random = new SplittableRandom(2);
        Events all = gutenbergRichter(random, 200_000, 0, 1, 0.1);
        MagnitudeCounts counts =
                MagnitudeCounts.of(all.where(i -> random.nextDouble() < Math.pow(10, 3 * (all.magnitudes()[i] - 2))));
        assertThat(counts.mc()).hasValue(2.2);
        // A test at one standard error passes over a complete bin about one time in three.
        assertThat(McMethod.B_STABILITY.of(counts.overall(), 0.1).orElseThrow()).isBetween(2.0, 2.4);
        for (McMethod method : McMethod.values()) {
            BValue b = BValue.of(counts.overall(), method, 0.1).orElseThrow();
            assertThat(b.b()).isCloseTo(1.2, within(3 * b.stdError()));
            assertThat(BValue.of(MagnitudeHistogram.EMPTY, method, 0.1)).isEmpty();
        }
    }

    @Test
    void autoFollowsAGrowingNetworkAndIgnoresASpikeAtZero() {
        SplittableRandom random = new SplittableRandom(3);
        Events.Builder zeros = new Events.Builder();
        IntStream.range(0, 2000).forEach(i -> zeros.add("z" + i, i, 0, 0, 0, 0));
        List<Events> years = new ArrayList<>(List.of(zeros.build()));
        IntStream.range(0, 6).forEach(year -> years.add(gutenbergRichter(random, 3000, year, year < 3 ? 3 : 1.5, 0.1)));
        MagnitudeCounts counts = MagnitudeCounts.of(Events.concat(years));
        assertThat(Completeness.estimated(counts).rows())
                .containsExactly(
                        new Completeness.PeriodRow(null, Time.parse("1973"), 3),
                        new Completeness.PeriodRow(Time.parse("1973"), null, 1.5));
        assertThat(counts.spikeAtZero()).isEqualTo(2000);
        assertThat(counts.yearRows()).hasSize(6).allMatch(year -> Math.abs(year.b() - 1.2) < 4 * year.stdError());
        assertThat(counts.frequencyRows(null).get(0)).isEqualTo(new MagnitudeCounts.FrequencyRow(0, 2000, 20_000));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void autoIsNotLoweredByADenseSequenceOrByRounding(int kind) {
        double[] errors = CompletenessStudy.errors(kind);
        assertThat(Arrays.stream(errors).min().orElseThrow()).isGreaterThan(-0.101);
        assertThat(Arrays.stream(errors).filter(error -> error < 0.301).count()).isGreaterThan(errors.length * 9L / 10);
    }

    @Test
    void theFirstBarOfFineMagnitudesIsWholeWhereverTheyAreCut() {
        for (double cut : new double[] {2, 2.45}) {
            List<MagnitudeCounts.FrequencyRow> bars = MagnitudeCounts.of(
                            gutenbergRichter(new SplittableRandom(1), 20_000, 0, cut, 0))
                    .frequencyRows(cut);
            assertThat(bars.get(0).magnitude()).isCloseTo(cut + 0.05, within(1e-9));
            assertThat((double) bars.get(0).events() / bars.get(1).events())
                    .isCloseTo(Math.pow(10, 0.12), withinPercentage(6));
        }
    }

    @Property(tries = 10, seed = "1")
    void countsMergeToTheSameBitsInAnyOrder(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Events> blocks = IntStream.range(0, 5)
                .mapToObj(k -> gutenbergRichter(random, 300, k % 2, -1, 0))
                .collect(Collectors.toList());
        MagnitudeCounts whole = MagnitudeCounts.of(Events.concat(blocks));
        Collections.shuffle(blocks, new Random(seed));
        MagnitudeCounts merged =
                blocks.stream().map(MagnitudeCounts::of).reduce(MagnitudeCounts.NONE, MagnitudeCounts::merge);
        assertThat(merged.b(-1)).isPresent().isEqualTo(whole.b(-1));
        assertThat(merged.yearRows()).isEqualTo(whole.yearRows());
    }

    @Test
    void aTableHoldsFromEachDateOnAndNothingIsCompleteBeforeIt() {
        CompletenessSetting setting = CompletenessSetting.from(Map.of("1932", 3.0, "1975-06-01", 2.5));
        Completeness table = setting.of(MagnitudeCounts.NONE);
        long change = Time.micros(Time.parse("1975-06-01"));
        assertThat(LongStream.of(Time.micros(Time.parse("1931")), change - 1, change)
                        .mapToDouble(table::at))
                .containsExactly(Double.POSITIVE_INFINITY, 3.0, 2.5);
        assertThat(CompletenessSetting.from(setting.plain())).isEqualTo(setting);
        assertThatThrownBy(() -> CompletenessSetting.from("high")).hasMessageStartingWith("must be");
    }

    /** Magnitudes with b = 1.2, in the given year after 1970, rounded so that the lowest bin is whole. */
    private static Events gutenbergRichter(SplittableRandom random, int count, int year, double least, double step) {
        Events.Builder events = new Events.Builder();
        for (int i = 0; i < count; i++) {
            double magnitude = least - step / 2 - Math.log10(1 - random.nextDouble()) / 1.2;
            events.add(
                    "e" + i,
                    year * YEAR + YEAR / 2 + i,
                    0,
                    0,
                    0,
                    step == 0 ? magnitude : Math.rint(magnitude / step) * step);
        }
        return events.build();
    }
}
