package org.aftershock.estimate.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.numeric.Measured;

/** What a run has measured about the slope of p(M), put into sentences. */
final class VerdictText {
    private final String selection;
    private final List<Scaling> scaling;
    private final List<Estimate> estimates;
    private final List<Sensitivity> choices;
    private final Optional<NullTest> nullTest;

    VerdictText(String selection, List<Record> rows, Optional<NullTest> nullTest) {
        this.selection = selection;
        this.nullTest = nullTest;
        scaling = TableValues.rowsOf(Scaling.class, rows);
        estimates = TableValues.rowsOf(Estimate.class, rows);
        choices = Lists.where(TableValues.rowsOf(Sensitivity.class, rows), row -> row.slope() != null);
    }

    Verdict verdict() {
        Optional<String> headline = Scaling.headline(scaling, selection);
        if (headline.isEmpty()) {
            return new Verdict(selection, "No estimator of this run measures p against magnitude.", false);
        }
        String estimator = nullTest.map(NullTest::estimator).orElse(headline.get());
        Measured slope = slope(estimator, "p_slope_weighted");
        if (!slope.known()) {
            String lacking = slope(estimator, "p_slope").known()
                    ? "mainshocks"
                    : everyBinFitted(estimator) ? "magnitude bins" : "events";
            return new Verdict(
                    selection,
                    "Too few " + lacking + " to tell whether p changes with magnitude: fewer than 3 bins of "
                            + Mainshocks.FEWEST_TO_RESAMPLE + " or more mainshocks have a fit by the " + estimator
                            + " estimator.",
                    false);
        }
        Optional<NullTest> test = nullTest.filter(outcome -> outcome.reason() == null);
        double sign = Math.signum(slope.value());
        boolean excludesZero = excludesZero(slope, sign);
        boolean steeper = test.isPresent()
                && test.get().pValue() <= NullTest.LEVEL
                && test.get().observedSlope() * sign > 0;
        StringJoiner text = new StringJoiner(" ");
        text.add(conclusion(sign, excludesZero, steeper, test));
        text.add("The slope of p is " + interval(slope) + " per unit of magnitude, from the bins of "
                + Mainshocks.FEWEST_TO_RESAMPLE + " or more mainshocks, weighted by their errors.");
        text.add(range());
        if (excludesZero || nullTest.isPresent()) {
            text.add(test.map(VerdictText::against).orElseGet(this::untested));
        }
        return new Verdict(selection, text.toString(), excludesZero && steeper);
    }

    private boolean everyBinFitted(String estimator) {
        Map<Double, Boolean> fitted = estimates.stream()
                .filter(row ->
                        row.estimator().equals(estimator) && row.parameter().equals("p"))
                .collect(Collectors.toMap(Estimate::binLow, row -> row.value() != null, (first, later) -> first));
        return !fitted.isEmpty() && !fitted.containsValue(false);
    }

    private Measured slope(String estimator, String quantity) {
        return Lists.first(
                        scaling,
                        row -> row.estimator().equals(estimator)
                                && row.quantity().equals(quantity))
                .map(Scaling::measured)
                .orElse(Measured.NONE);
    }

    private static boolean excludesZero(Measured slope, double sign) {
        return slope.low() * sign > 0 && slope.high() * sign > 0;
    }

    private double[] otherSlopes() {
        return choices.stream()
                .mapToDouble(row -> TableValues.orNaN(row.slope()))
                .sorted()
                .toArray();
    }

    private String range() {
        double[] slopes = otherSlopes();
        return slopes.length == 0
                ? "Other start times and estimators were not tried."
                : "Over " + slopes.length
                        + " choices of estimator, start time and sequences, the unweighted slope of all bins runs from "
                        + number(slopes[0]) + " to " + number(slopes[slopes.length - 1]) + ".";
    }

    private String untested() {
        return nullTest.map(test -> "No null test was possible: " + test.reason() + ".")
                .orElse("To test it against simulated catalogs with one p, set null_test.surrogates to "
                        + NullTest.ENOUGH + ".");
    }

    private static String against(NullTest test) {
        Measured slopes = test.nullSlope();
        int count = test.knownSlopes().length;
        return "Unweighted, the slope of the bins of " + Mainshocks.FEWEST_TO_RESAMPLE + " or more mainshocks is "
                + number(test.observedSlope()) + ", against "
                + number(slopes.low()) + " to " + number(slopes.high()) + " in " + count
                + (count == 1 ? " rough ETAS surrogate" : " rough ETAS surrogates")
                + " with one p (p-value " + number(test.pValue()) + ").";
    }

    private String conclusion(double sign, boolean excludesZero, boolean steeper, Optional<NullTest> test) {
        String moves = sign > 0 ? "rises" : "falls";
        if (!excludesZero) {
            return "A trend is not established, nor ruled out: the slope cannot be told from zero.";
        }
        if (test.isEmpty()) {
            return "A trend is not established: the stacks' p " + moves
                    + " with magnitude, but the selection or a rough catalog alone can tilt it.";
        }
        if (steeper) {
            long reversed = Arrays.stream(otherSlopes())
                    .filter(slope -> slope * sign <= 0)
                    .count();
            return "p " + moves + " with magnitude by more than the selection and a rough catalog explain."
                    + (reversed == 0
                            ? ""
                            : " The trend depends on the settings: " + reversed + " of the choices "
                                    + (reversed == 1 ? "reverses" : "reverse") + " its sign.");
        }
        return test.get().knownSlopes().length < NullTest.ENOUGH
                ? "A trend is not established: it takes " + NullTest.ENOUGH + " surrogates with a slope to show one."
                : "A trend is not established, nor ruled out: catalogs with one p give such slopes too.";
    }

    private static String interval(Measured slope) {
        return number(slope.value()) + " (95%: " + number(slope.low()) + " to " + number(slope.high()) + ")";
    }

    private static String number(double value) {
        return Prose.format("%.3f", value);
    }
}
