package org.aftershock.estimate.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Records;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.KeyIndex;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.sample.StackSplit;
import org.junit.jupiter.api.Test;

class ContrastsTest {
    /** The first group has mostly large mainshocks, and those are ten times as productive and decay faster in both groups. */
    @Test
    void groupsThatDifferOnlyInTheirMagnitudesDoNotDiffer() {
        GroupSample large = sample(1, 60, 4, 1, 1.0).plus(sample(2, 300, 5, 10, 1.3));
        GroupSample small = sample(3, 900, 4, 1, 1.0).plus(sample(4, 30, 5, 10, 1.3));
        assertThat(contrast(large, small))
                .allSatisfy(row -> assertThat(row.pValue()).isGreaterThan(0.01));
    }

    @Test
    void plantedDifferencesAreMeasured() {
        List<GroupContrast> rows = contrast(sample(1, 300, 5, 4, 1.25), sample(2, 300, 5, 2, 1.1));
        assertThat(rows.get(0).difference()).isCloseTo(0.15, within(0.04));
        assertThat(rows.get(2).difference()).isCloseTo(Math.log10(2), within(0.04));
        assertThat(rows.get(1).difference()).isCloseTo(0, within(0.15));
        assertThat(List.of(rows.get(0), rows.get(2))).allMatch(GroupContrast::differs);
    }

    @Test
    void groupsWithNoMagnitudeInCommonGetANote() {
        assertThat(contrast(sample(1, 100, 4, 2, 1), sample(2, 100, 5, 2, 1)))
                .allMatch(row -> row.difference() == null
                        && !row.differs()
                        && row.note().contains("magnitudes that both share"));
    }

    @Test
    void oneOfManyGroupsIsSetAgainstAllOthers() {
        List<GroupSample> samples = Lists.of(11, k -> sample(k, 100, 5, 3, k == 4 ? 1.3 : 1.1));
        Contrasts contrasts = new Contrasts("region", Lists.of(11, k -> "g" + k), "s", 2, true, 50, 1);
        List<GroupContrast> rows =
                Contrasts.judged(Lists.concat(contrasts.of(samples, 0, 2), contrasts.of(samples, 1, 2)));
        assertThat(rows).hasSize(33).allMatch(row -> row.otherGroup().equals("all others"));
        assertThat(rows)
                .filteredOn(row -> row.differs() && row.parameter().equals("p"))
                .extracting(GroupContrast::groupName)
                .containsExactly("g4");
    }

    /** R's p.adjust(c(0.01, 0.04, 0.03, 0.005), "holm") is 0.03, 0.06, 0.06, 0.02. */
    @Test
    void holmsAdjustmentCountsTheTestedRows() {
        GroupContrast untested = contrast(GroupSample.EMPTY, GroupSample.EMPTY).get(0);
        List<GroupContrast> rows = Contrasts.judged(Stream.of(0.01, 0.04, null, 0.03, 0.005)
                .map(p -> Records.with(untested, "pValue", p))
                .toList());
        assertThat(rows).extracting(GroupContrast::adjustedPValue).containsExactly(0.03, 0.06, null, 0.06, 0.02);
        assertThat(rows).extracting(GroupContrast::differs).containsExactly(true, false, false, false, true);
    }

    @Test
    void theCommonMagnitudeIsThatOfTheLeastCompleteGroupOrPeriod() {
        SplittableRandom random = new SplittableRandom(1);
        Events.Builder built = new Events.Builder();
        for (int i = 0; i < 40_000; i++) {
            double magnitude = 2 + random.nextExponential() / Math.log(10);
            if (i % 2 == 0 || random.nextDouble() < Math.pow(10, 2 * (magnitude - 2.6))) {
                built.add("e" + i, i * Time.MICROS_PER_DAY, i % 2, 0, 0, magnitude);
            }
        }
        Events events = built.build();
        Completeness two = Completeness.constant(2);
        int[] byPlace =
                Arrays.stream(events.latitudes()).mapToInt(north -> (int) north).toArray();
        assertThat(GroupSurvey.of(events, byPlace, 2, two)
                        .commonCompleteness(two)
                        .magnitude())
                .isBetween(2.5, 2.8);
        Events complete = events.where(i -> events.latitudes()[i] == 0);
        long change = 20_000 * Time.MICROS_PER_DAY;
        Completeness steps = Completeness.steps(new TreeMap<>(Map.of(Instant.EPOCH, 3.0, Time.instant(change), 2.0)));
        int[] byPeriod = Arrays.stream(complete.times())
                .mapToInt(time -> time < change ? 0 : 1)
                .toArray();
        assertThat(GroupSurvey.of(complete, byPeriod, 2, steps)
                        .commonCompleteness(steps)
                        .magnitude())
                .isEqualTo(3);
        CommonCompleteness late =
                GroupSurvey.of(complete, new int[complete.size()], 1, steps).commonCompleteness(steps);
        assertThat(late.magnitude()).isEqualTo(2);
        assertThat(late.block(0, 0, 5)).isNegative();
    }

    @Property(tries = 10, seed = "1")
    void aPartOfAStackIsTheSameInMemoryAndStreamed(@ForAll long seed) {
        Stack stack = SimulatedSequences.stack(seed, 60, 5, 3, 0.01, 1.1, 0.01, i -> 10 + i);
        KeyIndex keys = new KeyIndex(
                IntStream.range(0, 50).mapToLong(i -> Texts.hashOf("m" + i)).toArray());
        int[] parts = IntStream.range(0, 50).map(i -> 2 * (i % 2)).toArray();
        SortedMap<Integer, Stack> held = StackSplit.of(stack, keys, parts, 1e9);
        assertThat(held).containsOnlyKeys(0, 2);
        StackSplit.of(stack, keys, parts, 0).forEach((part, streamed) -> {
            assertThat(new Mainshocks(streamed).count()).isEqualTo(25);
            assertThat(SimulatedSequences.run(OmoriUtsuEstimator.DEFAULTS, 20, streamed))
                    .isEqualTo(SimulatedSequences.run(OmoriUtsuEstimator.DEFAULTS, 20, held.get(part)));
        });
    }

    private static List<GroupContrast> contrast(GroupSample one, GroupSample other) {
        return Contrasts.judged(
                new Contrasts("region", List.of("a", "b"), "s", 2, true, 100, 1).of(List.of(one, other), 0, 1));
    }

    private static GroupSample sample(long seed, int mainshocks, double magnitude, double k, double p) {
        Stack stack = SimulatedSequences.stack(seed, mainshocks, magnitude, k, 0.01, p, 0.01, i -> 365);
        return GroupSample.of(
                stack, magnitude, key -> Math.floorMod(key, CommonCompleteness.BLOCKS), 2, OmoriUtsuEstimator.DEFAULTS);
    }
}
