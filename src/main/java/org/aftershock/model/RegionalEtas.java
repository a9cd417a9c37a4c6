package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.Rupture;

/**
 * The ETAS model by which a region is forecast: a fit with one p, whose triggering may have been revised by {@link
 * ProductivityRevision}. Throughout, m is a magnitude's excess over the least.
 */
public final class RegionalEtas implements Serializable {
    /** Simulated events get no more direct aftershocks than this within a forecast's length, on average, so every cascade dies out. */
    public static final double MOST_BRANCHING = 0.95;

    /** With this least √D, in rupture lengths, half of the aftershocks lie about as far away as half of the rupture does. */
    private static final double LEAST_WIDTH = 0.2;

    final FitSimulator fit;
    final StudyRegion region;
    final DetectionGap gap;
    final ForecastSpread spread;
    final ProductivityLaw law;
    final LagTable lags;

    /** The distance kernel for each hundredth of m, up to M 10. */
    private final SpaceKernel[] kernels;

    private RegionalEtas(
            FitSimulator fit,
            StudyRegion region,
            DetectionGap gap,
            ForecastSpread spread,
            ProductivityLaw law,
            LagTable lags,
            SpaceKernel[] kernels) {
        this.fit = fit;
        this.region = region;
        this.gap = gap;
        this.spread = spread;
        this.law = law;
        this.lags = lags;
        this.kernels = kernels;
    }

    /** The fit as it stands. The gap is the fit's: the events that it hid from a catalog have aftershocks too. */
    public static RegionalEtas of(FitSimulator fit, StudyRegion region, DetectionGap gap, ForecastSpread spread) {
        SpaceKernel[] kernels = new SpaceKernel[1 + (int) (100 * Math.max(0, 10 - fit.minMagnitude()))];
        Arrays.setAll(kernels, k -> fit.kernels().space(k / 100.0));
        return new RegionalEtas(
                fit,
                region,
                gap,
                spread,
                ProductivityLaw.of(fit.kernels()),
                new LagTable(fit.kernels().time(0)),
                kernels);
    }

    /** The same with no distance kernel narrower than its rupture. Small events rule a fit, which can give an M 7 a width of 1 km. */
    public RegionalEtas overRuptures() {
        SpaceKernel[] wider = new SpaceKernel[kernels.length];
        Arrays.setAll(wider, k -> {
            double leastKm = LEAST_WIDTH * Rupture.lengthKm(fit.minMagnitude() + k / 100.0);
            return new SpaceKernel(Math.max(kernels[k].areaKm2(), leastKm * leastKm), kernels[k].rho());
        });
        return new RegionalEtas(fit, region, gap, spread, law, lags, wider);
    }

    RegionalEtas with(ProductivityLaw other) {
        return new RegionalEtas(fit, region, gap, spread, other, lags, kernels);
    }

    public FitSimulator fit() {
        return fit;
    }

    /** The mean number of direct aftershocks within ten years of a shallow event of a magnitude. */
    public double productivity(double magnitude) {
        return law.at(magnitude - fit.minMagnitude());
    }

    /** The mean of that number over all magnitudes, for the aftershocks within so many days. */
    double branchingRatio(double days) {
        return law.branchingRatio(fit.magnitudes()) * lags.shareUntil(days);
    }

    /** The largest factor on all productivities that keeps that ratio within {@link #MOST_BRANCHING}. */
    double mostFactor(double days) {
        return MOST_BRANCHING / branchingRatio(days);
    }

    SpaceKernel space(double m) {
        return kernels[Math.max(0, Math.min(kernels.length - 1, (int) (100 * m + 0.5)))];
    }
}
