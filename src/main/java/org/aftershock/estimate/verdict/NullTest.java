package org.aftershock.estimate.verdict;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The result of the null test, which compares the observed slope of p against mainshock magnitude with its slopes in
 * surrogate catalogs, simulated with the same p at every magnitude.
 *
 * @param observedSlope the unweighted slope on the bins with at least 5 mainshocks
 * @param slopes one for each surrogate, and NaN for one that gave none
 * @param reason why there is no test, or null if there is one
 */
public record NullTest(
        String estimator,
        double observedSlope,
        List<Double> slopes,
        @Nullable String reason) implements Serializable {
    /** The p-value that a trend must reach. */
    static final double LEVEL = 0.025;

    /** The fewest surrogates whose p-value can reach that level. */
    static final int ENOUGH = 39;

    public NullTest {
        slopes = List.copyOf(slopes);
        if (reason == null && !Double.isFinite(observedSlope)) {
            reason = "the catalog has no slope to test";
        } else if (reason == null && slopes.stream().noneMatch(Double::isFinite)) {
            reason = "no surrogate gave a slope";
        }
    }

    public static NullTest of(String estimator, double observedSlope, List<Double> slopes) {
        return new NullTest(estimator, observedSlope, slopes, null);
    }

    /** The reason continues "No null test was possible: ". */
    public static NullTest impossible(String estimator, String reason) {
        return new NullTest(estimator, Double.NaN, List.of(), reason);
    }

    double[] knownSlopes() {
        return slopes.stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .toArray();
    }

    /**
     * (1 + surrogates at least as steep) / (1 + surrogates). Steepness has no sign: otherwise a slope of zero would stand
     * out wherever the selection tilts every surrogate one way.
     */
    double pValue() {
        double[] known = knownSlopes();
        long asSteep =
                Lists.count(slopes, slope -> Double.isFinite(slope) && Math.abs(slope) >= Math.abs(observedSlope));
        return (1.0 + asSteep) / (1 + known.length);
    }

    /** The mean of the surrogates' slopes, their standard deviation, and the range that holds 95% of them. */
    Measured nullSlope() {
        double[] known = knownSlopes();
        return new Measured(
                StatUtils.mean(known),
                known.length > 1 ? Math.sqrt(StatUtils.variance(known)) : Double.NaN,
                StatUtils.percentile(known, 2.5),
                StatUtils.percentile(known, 97.5));
    }

    /** The scaling rows {@code tested_slope}, {@code null_slope} and {@code null_p_value}, and the surrogates' rows. */
    public List<Record> rows(String selection) {
        if (reason != null) {
            return List.of(
                    Scaling.of(selection, estimator, "null_slope", Measured.NONE, reason),
                    Scaling.of(selection, estimator, "null_p_value", Measured.NONE, reason));
        }
        int known = knownSlopes().length;
        String lost = known < slopes.size()
                ? (slopes.size() - known) + " of " + slopes.size() + " surrogates gave no slope"
                : null;
        List<Record> rows = new ArrayList<>();
        rows.add(Scaling.of(
                selection,
                estimator,
                "tested_slope",
                Measured.bare(observedSlope),
                "on the bins with at least " + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks"));
        rows.add(Scaling.of(selection, estimator, "null_slope", nullSlope(), lost));
        rows.add(Scaling.of(
                selection,
                estimator,
                "null_p_value",
                Measured.bare(pValue()),
                Notes.join("counts the surrogates at least as steep, rising or falling", lost)));
        IntStream.range(0, slopes.size())
                .forEach(i -> rows.add(
                        new Surrogate(selection, estimator, i + 1L, TableValues.finite(slopes.get(i)), observedSlope)));
        return rows;
    }
}
