package org.aftershock.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Settings;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.MainshockArea;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.selection.Selection;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.aftershock.selection.windows.HainzlMarsan;
import org.aftershock.selection.windows.Helmstetter2003;
import org.aftershock.selection.windows.Helmstetter2005;
import org.aftershock.selection.windows.LolliGasperini;
import org.aftershock.selection.windows.OuillonSornette;
import org.junit.jupiter.api.Test;

/** Links, mainshocks, follow-ups and stack rows of every rule, for any number of partitions, against {@link PlainRules}. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class RulesEqualPlainVersionsTest {
    private static final Region EXCLUDED = new Region(179.99, -179.9, -17.1, -16.9);

    @Property(seed = "1")
    void nearestNeighborFindsTheParentOfLeastProximity(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions, @ForAll boolean deep) {
        NearestNeighbor rule = new NearestNeighbor(
                deep ? 1.05 : 1,
                deep ? 2.3 : 1.6,
                deep ? NearestNeighbor.Distance.HYPOCENTRAL : NearestNeighbor.Distance.EPICENTRAL,
                new NearestNeighbor.Threshold(-4.31),
                MinDistance.AUTO);
        check(
                seed,
                partitions,
                rule,
                (quakes, setting) ->
                        PlainRules.nearestNeighbor(quakes, setting, rule.b(), rule.fractalDimension(), deep, -4.31));
    }

    @Property(seed = "2")
    void ouillonSornetteStacksAllThatFollowsAnUnshadowedEvent(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions) {
        check(seed, partitions, OuillonSornette.DEFAULTS, PlainRules::ouillonSornette);
    }

    @Property(seed = "3")
    void hainzlMarsanEndsASequenceAtTheNextOverlappingMainshock(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions, @ForAll boolean brief) {
        check(
                seed,
                partitions,
                brief ? new HainzlMarsan(20, 0.3) : HainzlMarsan.DEFAULTS,
                (quakes, setting) -> PlainRules.hainzlMarsan(quakes, setting, brief ? 20 : 365.25, brief ? 0.3 : 1));
    }

    @Property(seed = "4")
    void helmstetter2003ExcludesWithinFiftyKilometres(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions) {
        check(seed, partitions, Helmstetter2003.DEFAULTS, PlainRules::helmstetter2003);
    }

    @Property(seed = "5")
    void helmstetter2005ChainsAcrossCells(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions, @ForAll boolean limited) {
        check(
                seed,
                partitions,
                limited ? new Helmstetter2005(365.25, 1, 500.0) : Helmstetter2005.DEFAULTS,
                (quakes, setting) -> PlainRules.helmstetter2005(quakes, setting, 365.25, limited ? 500 : 1e9));
    }

    @Property(seed = "6")
    void lolliGasperiniStacksOnlySimpleShallowSequences(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int partitions) {
        check(
                seed,
                partitions,
                new LolliGasperini(40, 5, 365.25, 3.5, 2, 0.6),
                (quakes, setting) -> PlainRules.lolliGasperini(quakes, setting, 2));
    }

    @Property(seed = "7", tries = 150)
    void gardnerKnopoffGivesTheSequentialAnswer(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 13) int partitions,
            @ForAll GardnerKnopoff.Window window,
            @ForAll @IntRange(min = 0, max = 2) int halves) {
        DoubleUnaryOperator km = switch (window) {
            case GARDNER_KNOPOFF -> m -> Math.pow(10, 0.1238 * m + 0.983);
            case GRUENTHAL -> m -> Math.exp(1.77 + Math.sqrt(0.037 + 1.02 * m));
            case UHRHAMMER -> m -> Math.exp(-1.024 + 0.804 * m);
        };
        DoubleUnaryOperator days = switch (window) {
            case GARDNER_KNOPOFF -> m -> m < 6.5 ? Math.pow(10, 0.5409 * m - 0.547) : Math.pow(10, 0.032 * m + 2.7389);
            case GRUENTHAL ->
                m -> m < 6.5 ? Math.exp(-3.95 + Math.sqrt(0.62 + 17.32 * m)) : Math.pow(10, 2.8 + 0.024 * m);
            case UHRHAMMER -> m -> Math.exp(-2.87 + 1.235 * m);
        };
        check(
                seed,
                partitions,
                new GardnerKnopoff(window, halves / 2.0, null, null),
                (quakes, setting) -> PlainRules.gardnerKnopoff(quakes, setting, km, days, halves / 2.0));
    }

    /** Each event reaches only the next, on the other side of a border, so a round settles almost nothing. */
    @Test
    void rulesThatDependOnOrderStayExactAlongAZigzagOverABorder() {
        Events.Builder builder = new Events.Builder();
        for (int i = 0; i < 300; i++) {
            builder.add("z" + i, i * 20L * PartitionedRuns.DAY, 0, i % 2 * 0.05, 5, 3.6);
        }
        Events events = builder.build();
        check(
                events,
                2,
                GardnerKnopoff.DEFAULTS,
                (quakes, setting) -> PlainRules.gardnerKnopoff(
                        quakes,
                        setting,
                        m -> Math.pow(10, 0.1238 * m + 0.983),
                        m -> Math.pow(10, 0.5409 * m - 0.547),
                        0));
        check(
                events,
                5,
                new Helmstetter2005(25, 1, null),
                (quakes, setting) -> PlainRules.helmstetter2005(quakes, setting, 25, 1e9));
    }

    @Test
    void aChainThatRunsAwayIsRefusedWithTheSettingThatEndsIt() {
        Events events = PartitionedRuns.catalog(3, 400);
        Observation observation = new Observation(
                Completeness.constant(2), MainshockArea.DEFAULTS, Bins.DEFAULTS, PartitionedRuns.end(events));
        assertThatThrownBy(() -> PartitionedRuns.answer(events, 3, Helmstetter2005.DEFAULTS, 0, observation, 20))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("max_days");
    }

    @Test
    void gruenthalUsesItsMagnitudeZeroWindowBelowZero() {
        GardnerKnopoff rule = new GardnerKnopoff(GardnerKnopoff.Window.GRUENTHAL, 0, null, null);
        assertThat(rule.radiusKm(-1)).isCloseTo(Math.exp(1.77 + Math.sqrt(0.037)), within(1e-12));
        assertThat(rule.daysAfter(-1)).isCloseTo(Math.exp(-3.95 + Math.sqrt(0.62)), within(1e-12));
    }

    private static void check(
            long seed,
            int partitions,
            Selection rule,
            BiFunction<List<PlainRules.Quake>, PlainRules.Setting, PlainRules.Answer> plain) {
        check(PartitionedRuns.catalog(seed, 1 + Math.floorMod(seed * 31 + 400, 500)), partitions, rule, plain);
    }

    private static void check(
            Events events,
            int partitions,
            Selection rule,
            BiFunction<List<PlainRules.Quake>, PlainRules.Setting, PlainRules.Answer> plain) {
        CatalogSettings catalog = Settings.bind(CatalogSettings.class, List.of("completeness={1950: 2.6, 1963: 2.2}"));
        Observation observation = new Observation(
                catalog.completenessOf(MagnitudeCounts.of(events)),
                new MainshockArea(null, List.of(EXCLUDED), null),
                Bins.DEFAULTS,
                PartitionedRuns.end(events));
        long change = Time.micros(Instant.parse("1963-01-01T00:00:00Z"));
        PlainRules.Answer expected = plain.apply(
                PlainRules.quakes(events),
                new PlainRules.Setting(
                        quake -> quake.time() < change ? 2.6 : 2.2,
                        quake -> Math.abs(quake.latitude() + 17) > 0.1
                                || (quake.longitude() < 179.99 && quake.longitude() > -179.9),
                        observation.end()));
        PlainRules.Answer found = PartitionedRuns.answer(events, partitions, rule, observation);
        assertThat(found.parents()).isEqualTo(expected.parents());
        assertThat(found.rows()).isEqualTo(expected.rows().stream().sorted().toList());
        assertThat(found.followUps().keySet()).isEqualTo(expected.followUps().keySet());
        expected.followUps()
                .forEach((id, days) ->
                        assertThat(found.followUps().get(id)).as(id).isCloseTo(days, within(1e-9)));
    }
}
