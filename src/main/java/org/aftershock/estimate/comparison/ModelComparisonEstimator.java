package org.aftershock.estimate.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.CurveEstimator;
import org.aftershock.estimate.CurveRows;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.fit.NoEstimate;
import org.aftershock.estimate.law.Laws;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;

/** Eight decay laws by maximum likelihood, ranked by information criteria (Lolli and Gasperini 2006). */
public record ModelComparisonEstimator(
        @Key("The first lag of a stack's fit, in days. A single sequence starts at its first aftershock.")
        double startDays,

        @Key(CurveEstimator.END_KEY) double endDays,

        @Key("Whether to compare again for starts from 0.001 to 1.78 days, and for eleven least magnitudes.")
        boolean sweeps,

        @Key(
                "A single sequence, and the magnitude sweep, count aftershocks down to this far under the mainshock's magnitude.")
        double magnitudeRange,

        @Key("A sequence is also fitted on its own if it has this many such aftershocks.")
        int minAftershocks,

        @Key("At most this many sequences of a bin, the largest, are fitted on their own.")
        int maxSequences,

        @Key(
                "Whether a single sequence's fit ends at its last aftershock, as in the paper's Table 1, and not with its follow-up.")
        boolean endAtLastAftershock)
        implements Estimator {
    public static final Method<Estimator> METHOD = Method.<Estimator>of(
                    "model-comparison",
                    ModelComparisonEstimator.class,
                    "a comparison of decay laws by information criteria, after Lolli and Gasperini",
                    Citation.LOLLI_GASPERINI)
            .writing(List.of(LawScore.class, LawCurve.class, LawWins.class, SequenceEstimate.class));

    public static final ModelComparisonEstimator DEFAULTS =
            new ModelComparisonEstimator(0.001, Time.DAYS_PER_YEAR, true, 3.5, 100, 20, false);

    private static final int STEPS_PER_DECADE = 60;
    private static final String FISHER = "Fisher errors, too small if aftershocks cluster";

    public ModelComparisonEstimator {
        Require.positive("start_days", startDays);
        StartTime.of(startDays).requireBefore(endDays);
        Require.within("magnitude_range", magnitudeRange, 1, 15);
        Require.atLeast("min_aftershocks", minAftershocks, NoEstimate.FEWEST_AFTERSHOCKS);
        Require.atLeast("max_sequences", maxSequences, 0);
    }

    @Override
    public boolean ignoresBackground() {
        return true;
    }

    @Override
    public String model() {
        return OmoriLaw.OMORI_UTSU.label();
    }

    @Override
    public EstimatorResult estimate(String name, Bin bin) {
        EstimateKey key = bin.key(name);
        LagWindow window = bin.window(startDays, endDays);
        LagGrid grid = Sweeps.grid(window, STEPS_PER_DECADE);
        List<GroupedHistogram.Request> requests = new ArrayList<>(List.of(bin.request(grid, true, MagnitudeGap.ANY)));
        if (sweeps) {
            Sweeps.gaps(magnitudeRange).forEach(gap -> requests.add(bin.request(grid, false, gap)));
        }
        List<GroupedHistogram> histograms = bin.histograms(requests);
        Lags lags = histograms.get(0).whole().lags();
        LawComparison comparison = new LawComparison(lags);
        List<Record> rows = new ArrayList<>(headline(key, bin, window, histograms.get(0), comparison));
        Laws.ALL.stream()
                .filter(law -> law != OmoriLaw.OMORI_UTSU)
                .forEach(law -> rows.addAll(comparison.estimates(key, law, FISHER)));
        rows.addAll(comparison.scores(key));
        rows.addAll(comparison.curves(key));
        if (sweeps) {
            List<Lags> byMagnitude = Lists.map(
                    histograms.subList(1, histograms.size()),
                    groups -> groups.whole().lags());
            rows.addAll(Sweeps.scores(key, null, lags, magnitudeRange, byMagnitude));
        }
        rows.addAll(sequences(key, bin.stack()));
        return new EstimatorResult(model(), rows, null);
    }

    /** The Omori-Utsu law makes this estimator's p(M), so it is resampled, and refused where its p means nothing. */
    private List<Record> headline(
            EstimateKey key, Bin bin, LagWindow window, GroupedHistogram groups, LawComparison comparison) {
        return CurveRows.rows(key, model(), bin, window, groups, whole -> {
            NoEstimate.unlessEnough(whole.lags());
            return LikelihoodCurve.of(
                    comparison.fit(OmoriLaw.OMORI_UTSU).orElseThrow(() -> new NoEstimate("the law has no fit")), whole);
        });
    }

    private List<Record> sequences(EstimateKey key, Stack stack) {
        SingleSequence.Rules rules =
                new SingleSequence.Rules(minAftershocks, magnitudeRange, endDays, endAtLastAftershock);
        List<SingleSequence> candidates = SingleSequence.candidates(stack, rules);
        List<SingleSequence> read = candidates.subList(0, Math.min(maxSequences, candidates.size()));
        SingleSequence.read(stack, read, rules);
        List<List<Record>> fitted = read.stream()
                .map(sequence -> sequence.rows(key, rules, sweeps))
                .filter(rows -> !rows.isEmpty())
                .toList();
        String cut = read.size() < candidates.size()
                ? "max_sequences leaves out the " + (candidates.size() - read.size()) + " smallest"
                : null;
        return Stream.concat(
                        Stream.of(key.estimate("single-sequences", "count", Measured.bare(fitted.size()), null, cut)),
                        fitted.stream().flatMap(List::stream))
                .toList();
    }

    @Override
    public List<Record> combine(String selection, String name, List<BinResult> bins) {
        List<Record> rows = new ArrayList<>(Estimator.super.combine(selection, name, bins));
        rows.addAll(Wins.count(Lists.flatMap(
                bins, bin -> TableValues.rowsOf(LawScore.class, bin.result(name).rows()))));
        return rows;
    }
}
