package org.aftershock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.law.DetectionGap;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Catalogs from M 2 with b = 1, c = 0.01 days and p = 1.2, against closed forms and simulated truths. */
class RegionalEtasTest {
    private static final long DAY = Time.MICROS_PER_DAY;
    private static final StudyRegion BOX = new StudyRegion.Box(new Region(0, 5, 0, 5));
    private static final ForecastSpread OF_EVENTS = new ForecastSpread(0, 0, 0, 0.4, 0);

    private static FitSimulator fit(double perDay, BackgroundDensity background, double k, double alpha) {
        ParameterVector kernels = new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0])
                .with(EtasParameter.K, k)
                .with(EtasParameter.ALPHA, alpha)
                .with(EtasParameter.C, 0.01)
                .with(EtasParameter.P, 1.2)
                .with(EtasParameter.D, 1)
                .with(EtasParameter.RHO, 1);
        return new FitSimulator(perDay, background, kernels, 1, 2, 7, 0);
    }

    private static RegionalEtas model(double perDay, double k, double alpha, ForecastSpread spread) {
        return RegionalEtas.of(fit(perDay, BackgroundDensity.uniform(BOX), k, alpha), BOX, DetectionGap.NONE, spread);
    }

    /** The share of ten years' aftershocks that comes between two lags. */
    private static double share(double fromDays, double toDays) {
        return (Math.pow(fromDays + 0.01, -0.2) - Math.pow(toDays + 0.01, -0.2))
                / (Math.pow(0.01, -0.2) - Math.pow(3652.51, -0.2));
    }

    private static Events.Builder mainshock(double latitude, double longitude, double depthKm, double magnitude) {
        Events.Builder events = new Events.Builder();
        events.add("mainshock", 0, latitude, longitude, depthKm, magnitude);
        return events;
    }

    private static List<SimulatedFuture> futures(
            RegionalEtas model, Events history, double fromDays, double toDays, int count) {
        EtasContinuation continuation =
                new EtasContinuation(model, history, Time.micros(fromDays), Time.micros(toDays));
        return IntStream.range(0, count)
                .mapToObj(seed -> continuation.simulate(100_000, seed))
                .toList();
    }

    private static double[] sizes(List<SimulatedFuture> futures) {
        return futures.stream().mapToDouble(SimulatedFuture::size).toArray();
    }

    /** With α = 2 and so small a k, only the mainshock triggers. */
    @Test
    void aSmallRegionLosesNoEventsAtItsBorder() {
        StudyRegion small = new StudyRegion.Box(new Region(0, 0.02, 0, 0.02));
        Events corner = mainshock(0, 0, 10, 9).build();
        FitSimulator fit = fit(3, BackgroundDensity.smoothed(corner, new double[] {1}, new double[] {2}), 1e-12, 2);
        List<SimulatedFuture> futures =
                futures(RegionalEtas.of(fit, small, DetectionGap.NONE, ForecastSpread.NONE), corner, 1, 8, 1000);

        assertThat(StatUtils.mean(sizes(futures))).isCloseTo(3 * 7 + 100 * share(1, 8), withinPercentage(2));
        assertThat(futures)
                .allMatch(future -> IntStream.range(0, future.size())
                        .allMatch(i -> small.contains(future.latitudes()[i], future.longitudes()[i])));
    }

    @Test
    void aftershocksFollowTheKernelsInTimeAndDistance() {
        SimulatedFuture future = futures(
                        model(0, 1e-16, 3, ForecastSpread.NONE),
                        mainshock(4, 2, 10, 9).build(),
                        1,
                        8,
                        1)
                .get(0);
        double size = future.size();

        assertThat(size).isCloseTo(1e5 * share(1, 8), withinPercentage(3));
        assertThat(Rows.where(future.size(), i -> future.times()[i] < 2 * DAY).length / size)
                .isCloseTo(share(1, 2) / share(1, 8), within(0.015));
        // With D = 1 km² and ρ = 1, a share of 1 / (1 + r²) lies beyond r.
        assertThat(Rows.where(
                                        future.size(),
                                        i -> Sphere.distanceKm(4, 2, future.latitudes()[i], future.longitudes()[i]) > 2)
                                .length
                        / size)
                .isCloseTo(0.2, within(0.015));
    }

    @Test
    void aDeepEventHasATwentiethOfTheAftershocksAndNoShallowOne() {
        List<SimulatedFuture> futures = futures(
                model(0, 1e-11, 2, ForecastSpread.NONE), mainshock(2, 2, 481, 9).build(), 1, 8, 1000);

        assertThat(StatUtils.mean(sizes(futures))).isCloseTo(1000 * share(1, 8) / 20, withinPercentage(4));
        assertThat(futures).allMatch(future -> Arrays.stream(future.depthsKm()).allMatch(km -> km == 481));
    }

    /** The M 7 should have 1,000 aftershocks. Those of M 2 that it is given trigger next to nothing. */
    @ParameterizedTest
    @CsvSource({"4, 10, 4", "0.25, 10, 0.25", "4, 300, 0"})
    void aSequenceKeepsTheProductivityThatItHasShownAtItsOwnDepth(double factor, double depthKm, double kept) {
        Events.Builder history = mainshock(2, 2, 10, 7);
        for (int k = 0; k < 1000; k++) {
            double days = (k + 1) / 1000.0;
            while (history.size() - 1 < Math.rint(1000 * factor * share(0, days))) {
                history.add("a" + history.size(), Time.micros(days), 2, 2, depthKm, 2);
            }
        }
        double expected =
                new EtasContinuation(model(0, 1e-7, 2, OF_EVENTS), history.build(), DAY, 8 * DAY).expectedFromPast();

        assertThat(expected / (1000 * share(1, 8))).isCloseTo(kept, within(0.03 + 0.05 * kept));
    }

    /** A Poisson count whose mean μ is lognormal has the variance μ + μ²·(exp(σ²) − 1). */
    @Test
    void eachCatalogDrawsItsOwnBackgroundRate() {
        double[] sizes =
                sizes(futures(model(10, 1e-9, 0, new ForecastSpread(0.15, 0, 0, 0, 0)), Events.NONE, 0, 7, 4000));

        assertThat(StatUtils.mean(sizes)).isCloseTo(70, withinPercentage(2));
        assertThat(StatUtils.variance(sizes))
                .isCloseTo(70 + 4900 * Math.expm1(Math.pow(0.15 * Math.log(10), 2)), withinPercentage(10));
    }

    /** Under a branching ratio of 0.95, an event has fewer than 19 descendants on average. */
    @Test
    void aSupercriticalModelDoesNotExplode() {
        List<SimulatedFuture> futures =
                futures(model(0.1, 3, 0.3, ForecastSpread.withErrors(0, 0, 0)), Events.NONE, 0, 1000, 100);

        assertThat(futures).noneMatch(SimulatedFuture::stopped);
        assertThat(StatUtils.mean(sizes(futures))).isBetween(200.0, 2000.0);
    }

    @Test
    void aCatalogIsStoppedAtTheLimit() {
        SimulatedFuture future =
                new EtasContinuation(model(100, 0.1, 0.5, OF_EVENTS), Events.NONE, 0, 30 * DAY).simulate(500, 1);

        assertThat(future.stopped()).isTrue();
        assertThat(future.size()).isEqualTo(500);
    }

    /** The k of the first fit gives the truth's branching ratio at an α of 0.4. The second fit is the truth. */
    @ParameterizedTest
    @CsvSource({"0.06, 1, 0.36, 0.4", "0.3, 0.5, 0.3, 0.5"})
    void aRevisionGivesALargeEventItsTrueProductivity(double k, double alpha, double fittedK, double fittedAlpha) {
        Events events = fit(2, BackgroundDensity.uniform(BOX), k, alpha)
                .simulate(0, 5000 * DAY, Limits.DEFAULTS, 1)
                .events();
        RegionalEtas revised = new ProductivityRevision(
                        model(2, fittedK, fittedAlpha, OF_EVENTS), events, 0, 5000 * DAY)
                .withSteepTerm();

        assertThat(Math.log10(revised.productivity(5.5))).isCloseTo(Math.log10(k) + 3.5 * alpha, within(0.2));
    }

    @Test
    void aCatalogOfDeepEventsAloneKeepsItsFittedProductivity() {
        Events.Builder deep = new Events.Builder();
        IntStream.range(0, 100).forEach(k -> deep.add("e" + k, k * DAY, 2, 2, 150, k == 99 ? 7 : 2.5));
        Events events = deep.build();
        RegionalEtas fitted = RegionalEtas.of(
                fit(1, BackgroundDensity.uniform(BOX), 0.15, 0.8), BOX, DetectionGap.HELMSTETTER, ForecastSpread.NONE);
        RegionalEtas revised = new ProductivityRevision(fitted, events, 0, 100 * DAY).byDepthAlone();
        Events shallow = new Events(
                events.ids(),
                events.times(),
                events.latitudes(),
                events.longitudes(),
                new double[100],
                events.magnitudes());

        assertThat(new EtasContinuation(revised, events, 110 * DAY, 117 * DAY).expectedFromPast())
                .isCloseTo(
                        new EtasContinuation(fitted, shallow, 110 * DAY, 117 * DAY).expectedFromPast(),
                        withinPercentage(0.1));
    }
}
