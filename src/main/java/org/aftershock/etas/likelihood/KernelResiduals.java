package org.aftershock.etas.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.etas.data.Exposure;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/**
 * How the aftershocks depart from the fitted kernels, by Rao's score test. Each parent's term of the intensity is multiplied by
 * exp(θ·φ), for some functions φ of its magnitude, lag and distance. The score is the derivative of ln L by each θ at 0.
 *
 * @param scores summed over targets: that of the background's rate, and then one for each {@link Term}
 * @param information the sum of the outer products of the targets' scores, on and under the diagonal
 * @param aftershocks the targets that each bin of magnitude triggered, each shared among its possible parents
 */
public record KernelResiduals(double[] scores, double[][] information, double[] aftershocks) implements Serializable {
    /** The lag from which a patchy background can pass for aftershocks. */
    public static final int LATE_DAYS = 30;

    private static final List<Term> TERMS = List.of(Term.values());

    /** Functions of the lag s: 1, ln(s + c), its square, c / (s + c), and ln(1 + s / 30 days). */
    private enum Lag {
        ANY,
        LOG,
        LOG_SQUARED,
        EARLY,
        LATE
    }

    /** Functions of the distance: 1, and the derivatives of ln f by ln d and by ρ, at their places in a cell of its table. */
    private enum Distance {
        ANY(0),
        WIDTH(1),
        TAIL(3);

        private final int offset;

        Distance(int offset) {
            this.offset = offset;
        }
    }

    /** A φ: a power of the parent's excess m, times a function of lag and one of distance. The model's own come first. */
    public enum Term {
        K(0, Lag.ANY, Distance.ANY),
        ALPHA(1, Lag.ANY, Distance.ANY),
        P(0, Lag.LOG, Distance.ANY),
        P_SLOPE(1, Lag.LOG, Distance.ANY),
        C(0, Lag.EARLY, Distance.ANY),
        D(0, Lag.ANY, Distance.WIDTH),
        GAMMA(1, Lag.ANY, Distance.WIDTH),
        RHO(0, Lag.ANY, Distance.TAIL),
        PRODUCTIVITY_BEND(2, Lag.ANY, Distance.ANY),
        DECAY_BEND(0, Lag.LOG_SQUARED, Distance.ANY),
        SPREADING(0, Lag.LOG, Distance.WIDTH),
        EARLY_BY_MAGNITUDE(1, Lag.EARLY, Distance.ANY),
        EARLY_WIDTH(0, Lag.EARLY, Distance.WIDTH),
        P_BEND(2, Lag.LOG, Distance.ANY),
        SPREADING_BY_MAGNITUDE(1, Lag.LOG, Distance.WIDTH),
        WIDTH_BEND(2, Lag.ANY, Distance.WIDTH),
        LATE_BY_MAGNITUDE(1, Lag.LATE, Distance.ANY);

        private final int power;
        private final Lag lag;
        private final Distance distance;

        Term(int power, Lag lag, Distance distance) {
            this.power = power;
            this.lag = lag;
            this.distance = distance;
        }

        /** Its place among the scores. */
        public int index() {
            return 1 + TERMS.indexOf(this);
        }
    }

    /** The sums over one tile's targets. */
    public static KernelResiduals of(TileLikelihood tile, KernelTables tables, int window) {
        int size = 1 + TERMS.size();
        KernelResiduals sums = new KernelResiduals(
                new double[size],
                new double[size][size],
                new double[tables.grid().magnitudes()]);
        double[][] byMagnitude = byMagnitude(tables);
        double[][] byLag = byLag(tables);
        int[] offsets = TERMS.stream().mapToInt(term -> term.distance.offset).toArray();
        ParentSummary summary = tile.summary();
        double[] intensities = tile.intensities(tables);
        double perDay = tables.point().get(EtasParameter.MU_PER_DAY);
        double[] own = new double[size];
        for (int event = 0; event < intensities.length; event++) {
            if (!tile.targets().isTarget(event, window)) {
                continue;
            }
            Arrays.fill(own, 0);
            own[0] = perDay * tile.background()[event];
            for (int entry = summary.starts()[event]; entry < summary.starts()[event + 1]; entry++) {
                int cell = summary.cells()[entry];
                int magnitude = ParentSummary.magnitude(cell);
                double[] powers = byMagnitude[magnitude];
                double[] inTime = byLag[ParentSummary.lag(cell)];
                double[] inSpace = tables.spaceRow(magnitude);
                int at = ParentSummary.distance(cell) * KernelTables.SPACE_STRIDE;
                double rate = summary.weights()[entry] * tables.rate(magnitude, ParentSummary.lag(cell));
                sums.aftershocks[magnitude] += rate * inSpace[at] / intensities[event];
                for (int k = 0; k < offsets.length; k++) {
                    own[1 + k] += rate * powers[k] * inTime[k] * inSpace[at + offsets[k]];
                }
            }
            TileLikelihood.add(own, 1 / intensities[event], sums.scores, sums.information);
        }
        return sums;
    }

    public KernelResiduals plus(KernelResiduals other) {
        return new KernelResiduals(
                Matrices.sum(scores, other.scores),
                Matrices.sum(information, other.information),
                Matrices.sum(aftershocks, other.aftershocks));
    }

    /**
     * The size of each departure, by {@link Term#index}: the part of its score that the earlier terms do not explain, in standard
     * errors, over the root of the number of aftershocks. So it does not grow with the catalog. NaN if a term has no information.
     */
    public double[] sizes(Exposure exposure, KernelTables tables) {
        double[] left = scores.clone();
        left[0] -= tables.point().get(EtasParameter.MU_PER_DAY) * exposure.days();
        double[][] byMagnitude = byMagnitude(tables);
        double[][] byLag = byLag(tables);
        double triggered = 0;
        for (int magnitude = 0; magnitude < byMagnitude.length; magnitude++) {
            for (int lag = 0; lag < byLag.length; lag++) {
                double expected = exposure.triggered(tables, magnitude, lag);
                triggered += expected;
                for (int k = 0; k < TERMS.size(); k++) {
                    // f has an integral of 1 whatever d and ρ are, so its derivatives add nothing to the expected
                    // count.
                    left[1 + k] -= TERMS.get(k).distance == Distance.ANY
                            ? expected * byMagnitude[magnitude][k] * byLag[lag][k]
                            : 0;
                }
            }
        }
        double[][] rest = Stream.of(information).map(double[]::clone).toArray(double[][]::new);
        double[] sizes = new double[left.length];
        for (int k = 0; k < left.length; k++) {
            sizes[k] = left[k] / Math.sqrt(rest[k][k] * triggered);
            for (int a = k + 1; a < left.length; a++) {
                left[a] -= rest[a][k] / rest[k][k] * left[k];
                for (int b = k + 1; b <= a; b++) {
                    rest[a][b] -= rest[a][k] / rest[k][k] * rest[b][k];
                }
            }
        }
        return sizes;
    }

    private static double[][] byMagnitude(KernelTables tables) {
        return Arrays.stream(tables.grid().excesses())
                .mapToObj(m -> Vectors.of(TERMS, term -> Math.pow(m, term.power)))
                .toArray(double[][]::new);
    }

    private static double[][] byLag(KernelTables tables) {
        double c = tables.point().get(EtasParameter.C);
        double[][] values = new double[tables.grid().lags()][];
        Arrays.setAll(values, lag -> {
            double days = OctaveBins.LAGS.centre(lag);
            double log = Math.log(days + c);
            return Vectors.of(TERMS, term -> switch (term.lag) {
                case ANY -> 1;
                case LOG -> log;
                case LOG_SQUARED -> log * log;
                case EARLY -> c / (days + c);
                case LATE -> Math.log1p(days / LATE_DAYS);
            });
        });
        return values;
    }
}
