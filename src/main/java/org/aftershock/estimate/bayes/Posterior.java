package org.aftershock.estimate.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aftershock.contract.Notes;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The joint posterior of the Omori-Utsu law's c and p (Holschneider et al. 2012, eq. 23), on a grid that is narrowed to
 * where the probability lies. Columns are even in ln(1 + c/start), with start the first lag fitted, so that they reach
 * c = 0. Each cell is weighted by its area in c and p.
 */
final class Posterior {
    static final int CELLS = 96;

    private static final int SEARCH_CELLS = 32;

    /** Cells whose mass is under e^−12 of the largest are outside the final grid. */
    private static final double NEGLIGIBLE = 12;

    private final Lags lags;
    private final double[] cEdges;
    private final double[] pEdges;
    private final double[][] mass;

    Posterior(Lags lags, Prior prior) {
        this.lags = lags;
        double[] box = {0, Math.log1p(prior.maxCDays() / lags.earliestDays()), prior.minP(), prior.maxP()};
        for (int round = 0; round < 60; round++) {
            double[] tighter = tighter(box);
            boolean converged = tighter[1] - tighter[0] > 0.95 * (box[1] - box[0])
                    && tighter[3] - tighter[2] > 0.95 * (box[3] - box[2]);
            box = tighter;
            if (converged) {
                break;
            }
        }
        cEdges = cEdges(box, CELLS);
        pEdges = even(box[2], box[3], CELLS);
        mass = logMass(cEdges, pEdges);
        double top = largest(mass);
        Arrays.stream(mass).forEach(column -> Arrays.setAll(column, j -> Math.exp(column[j] - top)));
        double total = Arrays.stream(mass).flatMapToDouble(Arrays::stream).sum();
        Arrays.stream(mass).forEach(column -> Arrays.setAll(column, j -> column[j] / total));
    }

    /** Each side moves only halfway to the mass, since a coarse grid can miss the top of a narrow ridge. */
    private double[] tighter(double[] box) {
        double[][] logMass = logMass(cEdges(box, SEARCH_CELLS), even(box[2], box[3], SEARCH_CELLS));
        double floor = largest(logMass) - NEGLIGIBLE;
        int[] reach = {SEARCH_CELLS, 0, SEARCH_CELLS, 0};
        for (int i = 0; i < SEARCH_CELLS; i++) {
            for (int j = 0; j < SEARCH_CELLS; j++) {
                if (logMass[i][j] >= floor) {
                    reach = new int[] {
                        Math.min(reach[0], i - 1),
                        Math.max(reach[1], i + 2),
                        Math.min(reach[2], j - 1),
                        Math.max(reach[3], j + 2)
                    };
                }
            }
        }
        double[] tighter = box.clone();
        for (int low = 0; low < 4; low += 2) {
            double half = (box[low + 1] - box[low]) / SEARCH_CELLS / 2;
            tighter[low] += half * Math.max(0, reach[low]);
            tighter[low + 1] -= half * Math.max(0, SEARCH_CELLS - reach[low + 1]);
        }
        return tighter;
    }

    private double[][] logMass(double[] cs, double[] ps) {
        double[][] logMass = new double[cs.length - 1][ps.length - 1];
        for (int i = 0; i < logMass.length; i++) {
            DoubleUnaryOperator ofP = logDensity(lags, (cs[i] + cs[i + 1]) / 2);
            double logWidth = Math.log(cs[i + 1] - cs[i]);
            Arrays.setAll(logMass[i], j -> ofP.applyAsDouble((ps[j] + ps[j + 1]) / 2) + logWidth);
        }
        return logMass;
    }

    /** Minus eq. 10, as a function of p for one c. It is the log posterior up to a constant. */
    static DoubleUnaryOperator logDensity(Lags lags, double c) {
        double sum = Vectors.sum(lags.days().length, i -> lags.weights()[i] * Math.log(lags.days()[i] + c));
        double count = lags.count();
        return p -> -p * sum
                - count
                        * Math.log(lags.overFollowUps(
                                OmoriLaw.OMORI_UTSU.shape(c, p).integralFrom(lags.startDays())));
    }

    private double[] cEdges(double[] box, int cells) {
        return Vectors.map(even(box[0], box[1], cells), x -> lags.earliestDays() * Math.expm1(x));
    }

    static double[] even(double from, double to, int cells) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> from + (to - from) * k / cells)
                .toArray();
    }

    private static double largest(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
    }

    Marginal c() {
        return new Marginal(cEdges, Vectors.of(CELLS, i -> Vectors.sum(CELLS, j -> mass[i][j])));
    }

    Marginal p() {
        return new Marginal(pEdges, Vectors.of(CELLS, j -> Vectors.sum(CELLS, i -> mass[i][j])));
    }

    /** A rectangle of the grid; its level is the probability of all that are at least as dense. */
    record GridCell(double cLow, double cHigh, double pLow, double pHigh, double probability, double level) {
        double density() {
            return probability / (cHigh - cLow) / (pHigh - pLow);
        }

        /** The cell that completes the 95% is in the region. */
        boolean inRegion() {
            return level - probability < 0.95;
        }

        boolean overlaps(GridCell other) {
            return cLow < other.cHigh && other.cLow < cHigh && pLow < other.pHigh && other.pLow < pHigh;
        }
    }

    /** Blocks of two by two cells, densest first, until they hold 99.9%. */
    List<GridCell> cells() {
        List<GridCell> blocks = new ArrayList<>();
        for (int i = 0; i < CELLS; i += 2) {
            for (int j = 0; j < CELLS; j += 2) {
                blocks.add(new GridCell(
                        cEdges[i],
                        cEdges[i + 2],
                        pEdges[j],
                        pEdges[j + 2],
                        mass[i][j] + mass[i + 1][j] + mass[i][j + 1] + mass[i + 1][j + 1],
                        0));
            }
        }
        blocks.sort(Comparator.comparingDouble(cell -> -cell.density()));
        List<GridCell> kept = new ArrayList<>();
        double level = 0;
        for (int k = 0; k < blocks.size() && level < 0.999; k++) {
            GridCell cell = blocks.get(k);
            level += cell.probability;
            kept.add(new GridCell(cell.cLow, cell.cHigh, cell.pLow, cell.pHigh, cell.probability, level));
        }
        return kept;
    }

    /** The key of the prior's bound that sets the result, if one does. */
    Optional<String> pinningKey(Prior prior) {
        return Optional.ofNullable(
                c().isPinnedAt(prior.maxCDays())
                        ? "max_c_days"
                        : p().isPinnedAt(prior.maxP()) ? "max_p" : p().isPinnedAt(prior.minP()) ? "min_p" : null);
    }

    /** Names the limit regions of the paper's section 2.3 that the mass runs into, or null if there is none. */
    @Nullable
    String warning(Prior prior) {
        boolean largeC = c().leansOn(prior.maxCDays());
        boolean largeP = p().leansOn(prior.maxP());
        return Notes.join(
                p().leansOn(prior.minP()) ? "mass lies on the prior's min_p, toward region I (a constant rate)" : null,
                largeC
                        ? "mass lies on the prior's max_c_days, toward region II (exponential decay), so the prior shapes the result"
                        : null,
                largeP
                        ? "mass lies on the prior's max_p, toward region "
                                + (largeC ? "II (exponential decay)" : "III (all events at the start)")
                        : null,
                c().leansOn(0) ? "mass lies on c = 0, region IV (a pure power law)" : null);
    }
}
