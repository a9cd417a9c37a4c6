package org.aftershock.stage.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.engine.LocalEngine;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.verdict.NullTest;
import org.aftershock.model.Etas;
import org.aftershock.model.Simulation;
import org.aftershock.model.Surrogates;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.MainshockArea;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.selection.windows.OuillonSornette;
import org.junit.jupiter.api.Test;

class NullTesterTest {
    @Test
    void aNullThatCannotReachTheCatalogsSizeSaysSoAndGivesNoPValue() {
        Simulation truth = Etas.DEFAULTS.simulate(1, OptionalInt.of(5000), Events.NONE);
        Events events = truth.events();
        Completeness completeness = Completeness.constant(2);
        InTaskAnalysis analysis = new InTaskAnalysis(
                "s",
                OuillonSornette.DEFAULTS,
                0,
                new Observation(completeness, MainshockArea.DEFAULTS, Bins.DEFAULTS, truth.end()),
                new RowLimit("s", 1_000_000),
                new Analysis("s", Map.of("omori", OmoriUtsuEstimator.DEFAULTS), 0, 1, false),
                Set.of(2.0, 2.5, 3.0, 3.5));
        Surrogates cramped = new Surrogates(
                events.where(i -> i % 50 == 0), events, completeness, events.times()[0], truth.end(), 1, 6, 1000);
        NullTest test = new NullTester(new LocalEngine(), 1)
                .test(cramped, events.size(), analysis, "omori", analysis.of(events, 1), 39, line -> {});
        assertThat(test.reason()).contains("5,000 events");
        assertThat(test.rows("s")).isNotEmpty().allMatch(row -> ((Scaling) row).value() == null);
    }
}
