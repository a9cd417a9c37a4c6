package org.aftershock.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.MainshockArea;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.selection.Selection;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.misd.GriddedBackground;
import org.aftershock.selection.misd.Misd;
import org.aftershock.selection.windows.OuillonSornette;
import org.junit.jupiter.api.Test;

/** Cases that lie exactly on an edge, which random catalogs do not hit. */
class EdgesTest {
    @Test
    void anEventExactlyOnTheRadiusIsInsideTheWindow() {
        Events events = pair(3, 2);
        OuillonSornette rule = new OuillonSornette(events.distanceKm(0, events, 1), 10);
        assertThat(answer(events, rule).parents()).containsEntry("second", "first");
        assertThat(answer(events, rule).rows()).containsExactly("first>second");
        assertThat(answer(events, new OuillonSornette(Math.nextDown(rule.locationAccuracyKm()), 10))
                        .rows())
                .isEmpty();
    }

    @Test
    void gardnerKnopoffsCapHoldsOnlyFromItsMagnitude() {
        GardnerKnopoff rule = new GardnerKnopoff(GardnerKnopoff.Window.GARDNER_KNOPOFF, 0, 1000.0, 8.5);
        assertThat(rule.daysAfter(8.4)).isCloseTo(1017.9, within(0.1));
        assertThat(rule.daysAfter(8.5)).isEqualTo(1000);
    }

    @Test
    void aMainshockMayLieAtTheDepthLimitButNotBelowIt() {
        Observation observation =
                new Observation(Completeness.constant(2), new MainshockArea(null, List.of(), 10.0), Bins.DEFAULTS, 0);
        assertThat(observation.admitsMainshock(pair(3, 3), 0)).isTrue();
        assertThat(observation.admitsMainshock(pair(3, 3), 1)).isFalse();
    }

    /** Of two whole background events r apart, each gets from the other 0.99 exp(−r²/2σ²) / (2πσ² T), and nothing from itself. */
    @Test
    void misdsBackgroundLeavesEachEventsOwnWeightOut() {
        Events events = pair(3, 3);
        GriddedBackground background =
                new GriddedBackground(GriddedBackground.occupancy(events, Misd.DEFAULTS), Misd.DEFAULTS, 100);
        long[] whole = {1L << 32, 1L << 32};
        GriddedBackground.Rates rates = background.smooth(whole);
        double km = 6371 * Math.toRadians(0.3);
        assertThat(rates.at(new int[] {0, 1}, whole)[0] - rates.uniform())
                .isCloseTo(0.99 * Math.exp(-km * km / 5000) / (5000 * Math.PI * 100), withinPercentage(0.001));
    }

    private static Events pair(double first, double second) {
        Events.Builder events = new Events.Builder();
        events.add("first", 0, 10, 20, 10, first);
        events.add("second", PartitionedRuns.DAY, 10.3, 20, 10.1, second);
        return events.build();
    }

    private static PlainRules.Answer answer(Events events, Selection rule) {
        return PartitionedRuns.answer(
                events,
                2,
                rule,
                new Observation(
                        Completeness.constant(2), MainshockArea.DEFAULTS, Bins.DEFAULTS, PartitionedRuns.end(events)));
    }
}
