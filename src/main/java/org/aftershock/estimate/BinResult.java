package org.aftershock.estimate;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.numeric.Line;

/**
 * All that was measured in one bin. It is small, whatever the size of the stack.
 *
 * @param binHigh +∞ for an open top bin
 * @param mainshocks those with a follow-up above zero
 * @param results by the estimator's name in the job
 * @param sensitivityP p under each choice of the sensitivity table, in its order, and NaN where there is none
 */
public record BinResult(
        double binLow,
        double binHigh,
        long mainshocks,
        double aftershocks,
        double meanMagnitude,
        Map<String, EstimatorResult> results,
        List<Double> sensitivityP)
        implements Serializable {

    /** The unweighted slope of one estimator's p(M), over those of these bins that have a p; it needs three. */
    public static OptionalDouble slope(String estimator, List<BinResult> bins) {
        List<Line.Point> points =
                Trend.points(sorted(bins), bin -> bin.result(estimator).estimate("p"), Trend.Weighting.EQUAL);
        return Line.through(points, false).stream()
                .mapToDouble(line -> line.slope().value())
                .findFirst();
    }

    public static List<BinResult> sorted(List<BinResult> bins) {
        return bins.stream()
                .sorted(Comparator.comparingDouble(BinResult::binLow))
                .toList();
    }

    /** Whether the estimator found a p here. */
    public boolean hasP(String estimator) {
        return result(estimator).estimate("p").isPresent();
    }

    /** The row of this parameter of the estimator's main model, if it has a value. */
    public Optional<Estimate> estimate(String estimator, String parameter) {
        return result(estimator).row(result(estimator).model(), parameter);
    }

    public EstimatorResult result(String estimator) {
        return Objects.requireNonNull(results.get(estimator), estimator);
    }

    /** The magnitude that stands for this bin in p(M). An open bin is taken to be as wide as the one below it. */
    public double centre(List<BinResult> all) {
        if (Double.isFinite(binHigh)) {
            return (binLow + binHigh) / 2;
        }
        return all.stream()
                .filter(bin -> bin.binLow < binLow)
                .max(Comparator.comparingDouble(BinResult::binLow))
                .map(below -> binLow + (below.binHigh - below.binLow) / 2)
                .orElse(meanMagnitude);
    }
}
