package org.aftershock.model.ratestate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Notes;
import org.aftershock.contract.Prose;
import org.aftershock.numeric.Brent;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * Fits CV, the coefficient of variation of the rate-state model's stress drop, to exponents p measured at several
 * magnitudes, by weighted least squares with all else fixed. The 95% interval is where χ² stays within 3.84 of its
 * minimum, times χ² per degree of freedom if that is over 1. A best fit on the edge of the range searched gives no
 * value.
 */
public final class CvFit {
    /** One measured decay exponent with its standard error. */
    public record MeasuredP(double magnitude, double p, double error) {}

    private static final double CHI_SQUARE_95 = 3.841459;
    private static final double LEAST_CV = 0.01;
    private static final double MOST_CV = 100;

    /** The unloading by afterslip, in units of Aσ, at which p passes 1. */
    private static final double STEEPENING_UNLOAD = 12;

    private static final double[] GRID = IntStream.rangeClosed(0, 48)
            .mapToDouble(i -> LEAST_CV * Math.pow(MOST_CV / LEAST_CV, i / 48.0))
            .toArray();

    private final String selection;
    private final RateState model;
    private final List<MeasuredP> points;

    private CvFit(String selection, RateState model, List<MeasuredP> points) {
        this.selection = selection;
        this.model = model;
        this.points = points;
    }

    /** The fit and its curve; the first row is always CV's. Points with no positive, finite error are left out. */
    public static List<RateStateRow> rows(String selection, RateState model, List<MeasuredP> measured) {
        List<MeasuredP> usable = measured.stream()
                .filter(point -> point.error() > 0 && Double.isFinite(point.magnitude() + point.p() + point.error()))
                .sorted(Comparator.comparingDouble(MeasuredP::magnitude).thenComparingDouble(MeasuredP::p))
                .toList();
        return new CvFit(selection, model, usable).fit();
    }

    private List<RateStateRow> fit() {
        if (points.size() < 2) {
            return List.of(row("cv", null, "needs p with an error in at least 2 magnitude bins"));
        }
        double[] misfits = Vectors.map(GRID, this::chiSquare);
        int best = IntStream.range(0, GRID.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> misfits[i]))
                .orElseThrow();
        List<String> notes = new ArrayList<>(outOfReach());
        if (best == 0 || best == GRID.length - 1) {
            notes.add(
                    0,
                    Prose.format(
                            "no best fit for CV from %s to %.0f: the misfit is least at %s",
                            LEAST_CV, MOST_CV, best == 0 ? "the smoothest stress" : "the roughest stress"));
            return List.of(row("cv", null, Notes.cell(notes)));
        }
        double cv =
                new Brent(1e-7, 1e-9).maximum(trial -> -chiSquare(trial), GRID[best - 1], GRID[best + 1], GRID[best]);
        double least = chiSquare(cv);
        int freedom = points.size() - 1;
        double pValue = Gamma.regularizedGammaQ(freedom / 2.0, least / 2);
        if (pValue < 0.05) {
            notes.add(Prose.format(
                    "the model fits poorly (χ² %.1f on %d degrees of freedom), so the interval is widened",
                    least, freedom));
        }
        double limit = least + CHI_SQUARE_95 * Math.max(1, least / freedom);
        Double low = edge(cv, misfits, limit, -1);
        Double high = edge(cv, misfits, limit, 1);
        if (low == null || high == null) {
            notes.add("the data leave the interval of CV open " + (high == null ? "above" : "below"));
        }
        List<RateStateRow> rows = new ArrayList<>();
        rows.add(new RateStateRow(selection, "cv", null, cv, low, high, Notes.cell(notes)));
        rows.add(row("chi_square", least, null));
        rows.add(row("fit_p_value", pValue, null));
        rows.add(row("alpha", model.withCv(cv).alpha(Lists.map(points, MeasuredP::magnitude)), null));
        rows.addAll(curve(cv, low == null ? LEAST_CV : low, high == null ? MOST_CV : high));
        return rows;
    }

    /** The outermost CV on one side whose misfit is within the limit; null if the range's end is. */
    private @Nullable Double edge(double best, double[] misfits, double limit, int side) {
        int outside = side < 0 ? 0 : GRID.length - 1;
        if (misfits[outside] <= limit) {
            return null;
        }
        while (side * (GRID[outside - side] - best) > 0 && misfits[outside - side] > limit) {
            outside -= side;
        }
        double inside = side * (GRID[outside - side] - best) > 0 ? GRID[outside - side] : best;
        UnivariateFunction excess = cv -> chiSquare(cv) - limit;
        return new BrentSolver(1e-6)
                .solve(200, excess, Math.min(inside, GRID[outside]), Math.max(inside, GRID[outside]));
    }

    /** Names the bins whose whole interval lies above every p that the model can give. */
    private List<String> outOfReach() {
        List<String> magnitudes = points.stream()
                .filter(point -> Arrays.stream(GRID)
                        .allMatch(
                                cv -> p(cv, point.magnitude()) < point.p() - Math.sqrt(CHI_SQUARE_95) * point.error()))
                .map(point -> Prose.format("%.2f", point.magnitude()))
                .toList();
        return magnitudes.isEmpty()
                ? List.of()
                : List.of("the model cannot reach the p measured at M " + String.join(", ", magnitudes)
                        + Prose.format(
                                ": p above 1 needs strong unloading by afterslip (afterslip_share under about %.2g)",
                                -STEEPENING_UNLOAD * model.aSigmaMpa() / model.stressDropMpa()));
    }

    private List<RateStateRow> curve(double cv, double low, double high) {
        int first = (int) Math.floor(4 * points.get(0).magnitude()) - 1;
        int last = (int) Math.ceil(4 * points.get(points.size() - 1).magnitude()) + 1;
        return IntStream.rangeClosed(first, last)
                .mapToDouble(quarter -> quarter / 4.0)
                .mapToObj(magnitude -> {
                    double[] three = {p(low, magnitude), p(cv, magnitude), p(high, magnitude)};
                    double value = three[1];
                    Arrays.sort(three);
                    return new RateStateRow(selection, "p", magnitude, value, three[0], three[2], null);
                })
                .toList();
    }

    private double chiSquare(double cv) {
        return Vectors.sum(points, point -> Math.pow((point.p() - p(cv, point.magnitude())) / point.error(), 2));
    }

    private double p(double cv, double magnitude) {
        return model.withCv(cv).decay(magnitude).p();
    }

    private RateStateRow row(String quantity, @Nullable Double value, @Nullable String note) {
        return new RateStateRow(selection, quantity, null, value, null, null, note);
    }
}
