package org.aftershock.estimate.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.bayes.Inference;
import org.aftershock.estimate.bayes.Prior;
import org.aftershock.estimate.comparison.LawComparison;
import org.aftershock.estimate.comparison.LawScore;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.law.Laws;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code aftershock fit} finds. The rows are those of a run's tables, for one bin with one mainshock.
 *
 * @param count the aftershocks in the window
 * @param residuals empty if the Omori-Utsu law has no fit
 */
public record SequenceFit(int count, LagWindow window, List<Record> rows, Optional<Residuals> residuals) {
    public static final String SELECTION = "sequence";
    public static final String LAWS = "model-comparison";
    public static final String POSTERIOR = "bayesian";

    /** Larger sequences are joined into 1,000 steps to a decade, which moves no printed digit. */
    private static final int MOST_EXACT = 5000;

    /**
     * Fits the lags within the window.
     *
     * @param magnitude the mainshock's, which only labels the rows
     * @param splitDays where the posterior's early window ends, or null for the middle in log lag
     */
    public static SequenceFit of(
            double[] sortedDays,
            LagWindow window,
            double magnitude,
            Prior prior,
            @Nullable Double splitDays,
            long seed) {
        Lags exact = Lags.exact(
                sortedDays, Arrays.stream(sortedDays).map(lag -> 1).toArray(), window.startDays(), window.endDays());
        int count = exact.days().length;
        Lags lags = count > MOST_EXACT ? exact.binned(1000) : exact;
        EstimateKey laws = new EstimateKey(SELECTION, magnitude, Double.POSITIVE_INFINITY, LAWS, 1, sortedDays.length);
        LawComparison comparison = new LawComparison(lags);
        List<Record> rows = new ArrayList<>(comparison.scores(laws));
        Laws.ALL.forEach(law -> rows.addAll(comparison.estimates(laws, law, null)));
        rows.addAll(comparison.curves(laws));
        Optional<LawFit> omori = comparison.fit(OmoriLaw.OMORI_UTSU);
        omori.ifPresent(fit -> rows.addAll(laws.rates(fit.law().label(), steps(exact), fit::rate)));
        double split = splitDays != null
                ? splitDays
                : count == 0 ? window.startDays() : Math.sqrt(lags.earliestDays() * window.endDays());
        rows.addAll(Inference.rows(
                new EstimateKey(SELECTION, magnitude, Double.POSITIVE_INFINITY, POSTERIOR, 1, sortedDays.length),
                lags,
                prior,
                split));
        return new SequenceFit(count, window, rows, omori.map(fit -> Residuals.of(fit, exact.days(), seed)));
    }

    private static List<RateStep> steps(Lags lags) {
        Histogram histogram = new Histogram(LagGrid.logarithmic(lags.earliestDays(), lags.endDays(), 5));
        histogram.addMainshock(lags.endDays());
        Arrays.stream(lags.days()).forEach(days -> histogram.addAftershock(days, Math.log(days), 1));
        return histogram.steps(1);
    }

    /** Best first by AICc; laws with no fit come last. */
    public List<LawScore> ranking() {
        return TableValues.rowsOf(LawScore.class, rows).stream()
                .sorted(Comparator.comparingDouble(score -> TableValues.orNaN(score.aicc())))
                .toList();
    }

    /** A parameter of the Omori-Utsu law, with its Fisher error. */
    public Measured omori(String parameter) {
        return estimates(LAWS, OmoriLaw.OMORI_UTSU.label()).stream()
                .filter(row -> row.parameter().equals(parameter))
                .map(Estimate::measured)
                .findFirst()
                .orElse(Measured.NONE);
    }

    public List<Estimate> estimates(String estimator, String model) {
        return TableValues.rowsOf(Estimate.class, rows).stream()
                .filter(row -> row.estimator().equals(estimator) && row.model().equals(model))
                .toList();
    }
}
