package org.aftershock.estimate.selfsimilar;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/** The results for one bin of trigger magnitude that the fit across all bins needs. */
public record TriggerBin(
        double binLow,
        double meanMagnitude,
        double leastAftershock,
        double lowerEdge,
        List<RateCell> cells,
        List<RateStep> rates,
        WeightedMagnitudes ofLargeTriggers)
        implements Serializable {

    /** The rows that need all bins. */
    public static List<Record> combine(
            String selection, String estimator, List<TriggerBin> bins, double bThreshold, boolean completeOnly) {
        WeightedMagnitudes magnitudes = new WeightedMagnitudes();
        bins.forEach(bin -> magnitudes.addAll(bin.ofLargeTriggers));
        double threshold = Math.max(bThreshold, Math.floor(magnitudes.least() * 10 + 1e-6) / 10);
        Measured b = Double.isNaN(threshold) ? Measured.NONE : magnitudes.b(threshold);
        List<RateCell> cells = Lists.flatMap(bins, bin -> bin.cells);
        Exponents exponents =
                new Exponents(Lists.where(cells, cell -> cell.law() != null && (cell.complete() || !completeOnly)));
        Departures departures = new Departures(cells);
        Measured h = departures.firstDay();
        List<Record> rows = new ArrayList<>();
        String raised = threshold > bThreshold && b.known()
                ? "from magnitude " + TableValues.plain(threshold) + ", the least that there is"
                : null;
        String aboutB = b.known() ? raised : "too few aftershocks of large triggers";
        rows.add(Scaling.of(selection, estimator, "b_aftershocks", b, aboutB));
        exponents
                .quantities(b)
                .forEach((quantity, measured) ->
                        rows.add(Scaling.of(selection, estimator, quantity, measured, note(quantity, measured))));
        rows.add(Scaling.of(
                selection,
                estimator,
                "h",
                h,
                h.known() ? null : "no range of magnitude difference has complete cells in 3 bins"));
        rows.addAll(departures.rows(selection, estimator));
        rows.addAll(magnitudes.byThreshold(selection, null, estimator));
        ScalingLaw law = exponents.law();
        cells.forEach(cell -> rows.addAll(cell.rows(selection, estimator, law)));
        bins.forEach(bin -> rows.addAll(bin.integratedRates(selection, estimator, law)));
        return rows;
    }

    private static @Nullable String note(String quantity, Measured measured) {
        if (!measured.known()) {
            return "too few cells with a fit, or no b";
        }
        if (!quantity.contains("_minus_")) {
            return null;
        }
        return measured.low() <= 0 && measured.high() >= 0
                ? "the scaling relation holds within its interval"
                : "the scaling relation fails: the interval excludes 0";
    }

    private List<IntegratedRate> integratedRates(String selection, String estimator, ScalingLaw law) {
        return rates.stream()
                .filter(step -> step.count() > 0)
                .map(step -> new IntegratedRate(
                        selection,
                        binLow,
                        estimator,
                        leastAftershock,
                        step.centreDays(),
                        step.rate(),
                        TableValues.finite(law.integratedRate(meanMagnitude - lowerEdge, step.centreDays()))))
                .toList();
    }
}
