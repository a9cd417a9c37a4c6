package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.numeric.Line;
import org.aftershock.numeric.Measured;

/**
 * Straight lines fitted across the bins of mainshock magnitude M: the decay exponent p against the bins' centres, and
 * log10 of the productivity K against their mean magnitudes, whose slope is α.
 */
public final class Trend {
    private static final double FAR = 3;

    private Trend() {}

    public static List<Record> ofP(String selection, String estimator, List<BinResult> bins) {
        List<Record> rows = new ArrayList<>();
        for (Weighting weighting : Weighting.values()) {
            Optional<Line> line =
                    weighting.line(points(bins, bin -> bin.result(estimator).estimate("p"), weighting));
            rows.add(weighting.row(selection, estimator, "p_slope", line.map(Line::slope)));
            rows.add(weighting.row(selection, estimator, "p_intercept", line.map(found -> found.at(0))));
            rows.add(cutoff(weighting.row(selection, estimator, "cutoff_magnitude", line.map(Line::root)), line, bins));
        }
        return rows;
    }

    /** The magnitude under which the line has no decay. Only a line that clearly rises has one. */
    private static Scaling cutoff(Scaling root, Optional<Line> line, List<BinResult> bins) {
        if (line.isEmpty()) {
            return root;
        }
        if (!(line.get().slope().low() > 0)) {
            return Scaling.of(
                    root.selection(),
                    root.estimator(),
                    root.quantity(),
                    Measured.NONE,
                    "none, since p does not clearly rise with magnitude");
        }
        double reach = bins.get(0).binLow() - line.get().root().value();
        return reach > FAR
                ? root.withNote("the line is carried " + Math.round(reach) + " units under the smallest bin")
                : root;
    }

    /** The unweighted slope of a model that is not the estimator's main one. */
    public static Scaling slopeOfModel(String selection, String estimator, String model, List<BinResult> bins) {
        Optional<Line> line =
                Line.through(points(bins, bin -> bin.result(estimator).estimate(model, "p"), Weighting.EQUAL), false);
        return Weighting.EQUAL.row(selection, estimator, "p_slope_" + model.replace('-', '_'), line.map(Line::slope));
    }

    static List<Record> ofProductivity(String selection, String estimator, List<BinResult> bins) {
        return Arrays.stream(Weighting.values())
                .<Record>map(weighting -> {
                    List<Line.Point> points = bins.stream()
                            .filter(weighting::admits)
                            .flatMap(bin -> bin.result(estimator).estimate("K").stream()
                                    .map(k -> new Line.Point(
                                            bin.meanMagnitude(),
                                            Math.log10(k.value()),
                                            k.stdError() / k.value() / Math.log(10))))
                            .toList();
                    return weighting.row(
                            selection,
                            estimator,
                            "alpha",
                            weighting.line(points).map(Line::slope));
                })
                .toList();
    }

    static List<Line.Point> points(
            List<BinResult> bins, Function<BinResult, Optional<Measured>> p, Weighting weighting) {
        return bins.stream()
                .filter(weighting::admits)
                .flatMap(bin -> p.apply(bin).stream()
                        .map(found -> new Line.Point(bin.centre(bins), found.value(), found.stdError())))
                .toList();
    }

    enum Weighting {
        EQUAL,
        BY_ERROR;

        boolean admits(BinResult bin) {
            return this == EQUAL || bin.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE;
        }

        Optional<Line> line(List<Line.Point> points) {
            return Line.through(points, this == BY_ERROR);
        }

        Scaling row(String selection, String estimator, String quantity, Optional<Measured> measured) {
            String note = null;
            if (measured.isEmpty()) {
                note = "fewer than " + Line.FEWEST_POINTS + " bins have a fit"
                        + (this == EQUAL
                                ? ""
                                : " with an error and at least " + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks");
            }
            return Scaling.of(
                    selection,
                    estimator,
                    quantity + (this == EQUAL ? "" : "_weighted"),
                    measured.orElse(Measured.NONE),
                    note);
        }
    }
}
