package org.aftershock.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A straight line by least squares. Each error is the larger of two: what the scatter about the line implies, with
 * Student's t, and what the points' own errors imply. Neither a lucky alignment nor small error bars can then narrow it.
 */
public final class Line {
    /** Two points always lie on a line, so they cannot show one. */
    public static final int FEWEST_POINTS = 3;

    private final double meanX;
    private final double meanY;
    private final double slope;
    private final List<Spread> spreads = new ArrayList<>();

    /** The error may be NaN in an unweighted fit. */
    public record Point(double x, double y, double error) {}

    /** The covariance of the height at the mean x and the slope, and the errors that span 95%. */
    private record Spread(double height, double cross, double slope, double critical) {}

    /** Empty with too few points, or all at one x. A weighted line leaves out the points that have no error. */
    public static Optional<Line> through(List<Point> points, boolean weighted) {
        List<Point> used = points.stream()
                .filter(point -> Double.isFinite(point.y) && (!weighted || point.error > 0))
                .toList();
        return used.size() < FEWEST_POINTS || used.stream().allMatch(point -> point.x == used.get(0).x)
                ? Optional.empty()
                : Optional.of(new Line(used, weighted));
    }

    Line(List<Point> points, boolean weighted) {
        ToDoubleFunction<Point> weight = point -> weighted ? 1 / (point.error * point.error) : 1;
        double total = Vectors.sum(points, weight);
        meanX = Vectors.sum(points, point -> weight.applyAsDouble(point) * point.x) / total;
        meanY = Vectors.sum(points, point -> weight.applyAsDouble(point) * point.y) / total;
        double squares = Vectors.sum(points, point -> weight.applyAsDouble(point) * Math.pow(point.x - meanX, 2));
        slope = Vectors.sum(points, point -> weight.applyAsDouble(point) * (point.x - meanX) * (point.y - meanY))
                / squares;
        int freedom = points.size() - 2;

        double scatter = Vectors.sum(
                        points,
                        point -> weight.applyAsDouble(point) * Math.pow(point.y - meanY - slope * (point.x - meanX), 2))
                / freedom;
        spreads.add(new Spread(scatter / total, 0, scatter / squares, Measured.student95(freedom)));
        List<Point> known =
                points.stream().filter(point -> Double.isFinite(point.error)).toList();
        if (!known.isEmpty()) {
            ToDoubleFunction<Point> own = point -> Math.pow(weight.applyAsDouble(point) * point.error, 2);
            spreads.add(new Spread(
                    Vectors.sum(known, own) / (total * total),
                    Vectors.sum(known, point -> own.applyAsDouble(point) * (point.x - meanX)) / (total * squares),
                    Vectors.sum(known, point -> own.applyAsDouble(point) * Math.pow(point.x - meanX, 2))
                            / (squares * squares),
                    Measured.Z_95));
        }
    }

    public Measured slope() {
        return combination(0, 1);
    }

    public Measured at(double x) {
        return combination(1, x - meanX);
    }

    private Measured combination(double ofHeight, double ofSlope) {
        double value = ofHeight * meanY + ofSlope * slope;
        Measured widest = Measured.bare(value);
        for (Spread spread : spreads) {
            double error = Math.sqrt(Math.max(
                    0,
                    ofHeight * ofHeight * spread.height
                            + 2 * ofHeight * ofSlope * spread.cross
                            + ofSlope * ofSlope * spread.slope));
            widest = widest.atLeastAsWideAs(
                    new Measured(value, error, value - spread.critical * error, value + spread.critical * error));
        }
        return widest;
    }

    /** Where the line crosses zero, with Fieller's interval. It has none unless the slope differs from zero. */
    public Measured root() {
        double root = meanX - meanY / slope;
        double error = at(root).stdError() / Math.abs(slope);
        Measured widest = Measured.bare(root);
        for (Spread spread : spreads) {
            double squared = spread.critical * spread.critical;
            double a = slope * slope - squared * spread.slope;
            double b = meanY * slope - squared * spread.cross;
            double c = meanY * meanY - squared * spread.height;
            if (a <= 0) {
                return Measured.bare(root);
            }
            double half = Math.sqrt(Math.max(0, b * b - a * c));
            widest =
                    widest.atLeastAsWideAs(new Measured(root, error, meanX + (-b - half) / a, meanX + (-b + half) / a));
        }
        return widest;
    }
}
