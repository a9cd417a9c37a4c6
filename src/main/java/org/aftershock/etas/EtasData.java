package org.aftershock.etas;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.EarlyMagnitudeCounts;
import org.aftershock.etas.data.Exposure;
import org.aftershock.etas.data.ObservationWindow;
import org.aftershock.etas.data.Tile;
import org.aftershock.etas.data.Tiling;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.GutenbergRichter;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.stacking.Bins;

/** A catalog made ready for the fit: its tiles in tasks and, on the driver, all that does not depend on the parameters. */
final class EtasData {
    /** The place among the windows of the one that is fitted. */
    static final int FITTED = 0;

    private static final int FEWEST_TARGETS = 200;

    final Engine engine;
    final Parts<Events> events;

    /** Of the events up to the end of the fit. */
    final CatalogSurvey survey;

    /** The events, with those of the test window. */
    final long count;

    final KernelGrid grid;
    final MinDistance.ByYear minDistance;

    /** Chosen by id, and in time order. */
    final Events sample;

    final Tiling tiling;
    final Parts<Tile> tiles;
    final EarlyMagnitudeCounts earlyMagnitudes;

    /** The fitted window; with a gap, the same with none; and the test window, if any. */
    final List<ObservationWindow> windows;

    final Parts<Exposure.OfTile> targets;
    final List<Exposure> exposures;
    final GutenbergRichter law;
    final Region box;
    final double areaKm2;

    EtasData(DistributedCatalog catalog, EtasProblem problem) {
        engine = catalog.engine();
        TargetPeriod period =
                TargetPeriod.choose(catalog, problem.completeness(), problem.settings(), problem.observedUntil());
        double least = period.minMagnitude();
        Bins bins = problem.bins();
        events = catalog.events()
                .map((part, block) -> block.where(i -> Magnitudes.reaches(block.magnitudes()[i], least)));
        long start = period.start();
        long end = period.end();
        List<CatalogSurvey> surveys = events.aggregate(
                (part, block) -> List.of(
                        CatalogSurvey.of(block.where(i -> block.times()[i] <= end), bins),
                        CatalogSurvey.of(block, bins)),
                (a, b) -> List.of(a.get(0).merge(b.get(0)), a.get(1).merge(b.get(1))));
        survey = surveys.get(0);
        CatalogSurvey whole = surveys.get(1);
        count = whole.count();
        KernelGrid kernelGrid = survey.withBinsOf(whole)
                .grid(
                        survey.smallest() < least + 0.005 ? least : survey.smallest(),
                        Time.days(problem.observedUntil() - catalog.extent().first()));
        grid = kernelGrid;
        minDistance = problem.settings().minDistanceKm().in(whole.rounding());
        StudyRegion region = problem.region();
        box = region == null ? survey.extremes().box() : region.bounds();
        areaKm2 = region == null ? box.areaKm2() : region.areaKm2();
        if (!Magnitudes.reaches(survey.largest() - grid.minMagnitude(), 1) || !(areaKm2 > 0)) {
            throw new NoFit(
                    areaKm2 > 0
                            ? "the magnitudes from the completeness up span less than one unit"
                            : "the epicentres span no area. 'aftershock fit' has ETAS in time alone, for one sequence");
        }
        long size = count;
        sample = Events.concat(
                        events.map((part, block) -> Tiling.sample(block, size)).collect())
                .inTimeOrder();
        tiling = new Tiling(events, sample, count, grid.minMagnitude(), problem.seed());
        tiles = tiling.tiles(events, grid, engine).keep();
        earlyMagnitudes = tiles.aggregate(
                (k, tile) -> EarlyMagnitudeCounts.of(tile, start, end, kernelGrid), EarlyMagnitudeCounts::plus);
        DetectionGap stated = problem.settings().gaps().gap();
        List<ObservationWindow> all = windows(
                period,
                stated != null ? stated : earlyMagnitudes.gap(grid),
                problem.observedUntil(),
                problem.outages());
        windows = all;
        targets = tiles.map((k, tile) -> Exposure.of(tile, all, kernelGrid)).keep();
        exposures = targets.aggregate(
                (k, tile) -> tile.windows(),
                (a, b) -> Lists.of(a.size(), w -> a.get(w).plus(b.get(w))));
        requireTargets(fitted().targets());
        double step = problem.magnitudeStep();
        double mean = Math.max(0.01, fitted().targetExcess() / fitted().targets());
        law = new GutenbergRichter(
                GutenbergRichter.likeliestB(mean, step), grid.minMagnitude(), survey.largest(), step);
    }

    static void requireTargets(long count) {
        if (count < FEWEST_TARGETS) {
            throw new NoFit(
                    "it needs " + FEWEST_TARGETS + " targets, and there are " + count
                            + ". Targets are the events from etas.start to etas.end that reach the completeness and lie in no gap");
        }
    }

    Exposure fitted() {
        return exposures.get(FITTED);
    }

    ObservationWindow window() {
        return windows.get(FITTED);
    }

    /** The place of the window that is the fitted one but for its gap. */
    int withGap(DetectionGap gap) {
        return windows.indexOf(new ObservationWindow(window().start(), window().end(), gap, window().outages()));
    }

    /** The place of the test window, if there is one. */
    OptionalInt test() {
        return IntStream.range(0, windows.size())
                .filter(w -> windows.get(w).start() > window().end())
                .findFirst();
    }

    KernelTables tables(ParameterVector point, int window) {
        return new KernelTables(grid, point, windows.get(window).gap(), law);
    }

    /** The same, for a task to call. */
    Tabulation tabulation(ParameterVector point, int window) {
        return new Tabulation(grid, point, windows.get(window).gap(), law);
    }

    /** What makes the tables, which are far larger. */
    record Tabulation(KernelGrid grid, ParameterVector point, DetectionGap gap, GutenbergRichter law)
            implements Serializable {
        KernelTables tables() {
            return new KernelTables(grid, point, gap, law);
        }
    }

    private static List<ObservationWindow> windows(
            TargetPeriod period, DetectionGap gap, long observedUntil, Outages outages) {
        List<ObservationWindow> fitted = Stream.of(gap, DetectionGap.NONE)
                .distinct()
                .map(each -> new ObservationWindow(period.start(), period.end(), each, outages))
                .toList();
        ObservationWindow test = new ObservationWindow(period.end() + 1, observedUntil, DetectionGap.NONE, outages);
        return test.start() < test.end() ? Lists.concat(fitted, List.of(test)) : fitted;
    }
}
