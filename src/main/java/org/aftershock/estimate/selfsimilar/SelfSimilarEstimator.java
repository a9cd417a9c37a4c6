package org.aftershock.estimate.selfsimilar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.CurveRows;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.table.EstimateKey;

/**
 * Rates by trigger magnitude and magnitude difference, and the exponents of their scaling (Davidsen and Baiesi 2016).
 * The job's bins are the bins of triggers. It is meant for direct links, such as those of {@code nearest-neighbor}.
 */
public record SelfSimilarEstimator(
        @Key("The first lag of a cell's fit, in days.") double startDays,

        @Key("The last lag of a cell's fit, in days; 10,000 hours by default.")
        double endDays,

        @Key("The width of a cell in magnitude difference.") double differenceWidth,
        @Key("A cell needs this many links.") int minLinks,

        @Key("Whether g, z, alpha and p leave out the cells that reach under the least aftershock magnitude.")
        boolean completeCellsOnly,

        @Key("The b-value of aftershocks counts them from this magnitude up.")
        double bMinMagnitude,

        @Key("It counts those of triggers from this magnitude up.")
        double bMinTrigger)
        implements Estimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
                    "self-similar",
                    SelfSimilarEstimator.class,
                    "the conditional rates of Davidsen and Baiesi",
                    Citation.DAVIDSEN_BAIESI)
            .writing(List.of(
                    CellEstimate.class,
                    ConditionalRate.class,
                    IntegratedRate.class,
                    Departure.class,
                    AftershockB.class,
                    EarlyMagnitudes.class));

    public static final SelfSimilarEstimator DEFAULTS =
            new SelfSimilarEstimator(1e-4, 1e4 / 24, 0.5, 100, false, 2.5, 3.5);

    public SelfSimilarEstimator {
        Require.positive("start_days", startDays);
        StartTime.of(startDays).requireBefore(endDays);
        Require.within("difference_width", differenceWidth, 0.1, 5);
        Require.atLeast("min_links", minLinks, NoEstimate.FEWEST_AFTERSHOCKS);
        Require.finite("b_min_magnitude", bMinMagnitude);
        Require.finite("b_min_trigger", bMinTrigger);
    }

    @Override
    public String model() {
        return OmoriLaw.OMORI_UTSU.label();
    }

    /** The grid is not cut where follow-up ends, so that all bins have the same steps of lag. */
    @Override
    public EstimatorResult estimate(String name, Bin bin) {
        EstimateKey key = bin.key(name);
        LagWindow window = bin.window(startDays, endDays);
        LagGrid grid = LagGrid.logarithmic(startDays, endDays, LikelihoodCurve.STEPS_PER_DECADE);
        AftershockMagnitudes aftershockMagnitudes =
                new AftershockMagnitudes(bin.stack(), bin.mainshocks(), window, differenceWidth, bMinTrigger);
        List<MagnitudeGap> gaps = aftershockMagnitudes.cells(minLinks);
        List<GroupedHistogram> histograms = bin.histograms(Stream.concat(gaps.stream(), Stream.of(MagnitudeGap.ANY))
                .map(gap -> bin.request(grid, true, gap))
                .toList());
        double magnitude = bin.mainshocks().meanMagnitude();
        List<RateCell> cells = Lists.of(
                gaps.size(),
                i -> RateCell.fit(
                        key, magnitude, aftershockMagnitudes, gaps.get(i), histograms.get(i), bin.bootstrap()));
        GroupedHistogram all = histograms.get(gaps.size());
        List<Record> rows = new ArrayList<>(CurveRows.rows(
                key, model(), bin, window, all, whole -> LikelihoodCurve.of(OmoriLaw.OMORI_UTSU, false, whole)));
        rows.addAll(aftershockMagnitudes.rows(key));
        WeightedMagnitudes sizes = aftershockMagnitudes.all;
        List<RateStep> rates = all.whole().shownSteps();
        TriggerBin handedOn = new TriggerBin(
                key.binLow(),
                magnitude,
                sizes.least(),
                sizes.lowerEdge(),
                cells,
                rates,
                aftershockMagnitudes.ofLargeTriggers);
        return new EstimatorResult(model(), rows, handedOn);
    }

    @Override
    public List<Record> combine(String selection, String name, List<BinResult> bins) {
        List<TriggerBin> triggers = bins.stream()
                .map(bin -> bin.result(name).handedOn())
                .filter(TriggerBin.class::isInstance)
                .map(TriggerBin.class::cast)
                .toList();
        return TriggerBin.combine(selection, name, triggers, bMinMagnitude, completeCellsOnly);
    }
}
