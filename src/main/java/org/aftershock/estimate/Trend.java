package org.aftershock.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.aftershock.estimate.fit.Line;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Measured;
import org.aftershock.estimate.table.Cells;
import org.aftershock.estimate.table.Scaling;

/** The lines across the bins: p(M) on their centres, and log10 K on their mean magnitudes, whose slope is α. */
final class Trend {
    /** Two bins always lie on a line, so they cannot show one. */
    static final int FEWEST_BINS = 3;

    private Trend() {}

    static List<Record> rows(String selection, String estimator, List<BinResult> bins) {
        List<Record> rows = new ArrayList<>();
        for (boolean weighted : new boolean[] {false, true}) {
            Predicate<BinResult> used = bin -> !weighted || bin.mainshocks() >= Mainshocks.FEWEST_TO_RESAMPLE;
            String suffix = weighted ? "_weighted" : "";
            Optional<Line> p = line(points(estimator, bins, used), weighted);
            Optional<Line> k = line(productivity(estimator, bins, used), weighted);
            String none = "fewer than " + FEWEST_BINS + " bins have a fit"
                    + (weighted ? " with an error and at least " + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks" : "");
            String noP = p.isEmpty() ? none : null;
            Measured cutoff = p.map(Line::root).orElse(Measured.NONE);
            rows.add(Scaling.of(
                    selection, estimator, "p_slope" + suffix, p.map(Line::slope).orElse(Measured.NONE), noP));
            rows.add(Scaling.of(
                    selection,
                    estimator,
                    "p_intercept" + suffix,
                    p.map(line -> line.at(0)).orElse(Measured.NONE),
                    noP));
            rows.add(Scaling.of(
                    selection,
                    estimator,
                    "cutoff_magnitude" + suffix,
                    cutoff,
                    noP == null && Double.isNaN(cutoff.low()) ? "unbounded, since the slope's interval holds 0" : noP));
            rows.add(Scaling.of(
                    selection,
                    estimator,
                    "alpha" + suffix,
                    k.map(Line::slope).orElse(Measured.NONE),
                    k.isEmpty() ? none : null));
        }
        return rows;
    }

    private static Optional<Line> line(List<Line.Point> points, boolean weighted) {
        List<Line.Point> used =
                points.stream().filter(point -> !weighted || point.error() > 0).toList();
        return used.size() < FEWEST_BINS ? Optional.empty() : Optional.of(new Line(used, weighted));
    }

    static List<Line.Point> points(String estimator, List<BinResult> bins, Predicate<BinResult> used) {
        return bins.stream()
                .filter(used)
                .flatMap(bin -> bin.estimate(estimator, "p").stream()
                        .map(p -> new Line.Point(bin.centre(bins), Cells.orNaN(p.value()), Cells.orNaN(p.stdError()))))
                .toList();
    }

    private static List<Line.Point> productivity(String estimator, List<BinResult> bins, Predicate<BinResult> used) {
        return bins.stream()
                .filter(used)
                .flatMap(bin -> bin.estimate(estimator, "K").stream()
                        .map(k -> new Line.Point(
                                bin.meanMagnitude(),
                                Math.log10(Cells.orNaN(k.value())),
                                Cells.orNaN(k.stdError()) / Cells.orNaN(k.value()) / Math.log(10))))
                .toList();
    }
}
