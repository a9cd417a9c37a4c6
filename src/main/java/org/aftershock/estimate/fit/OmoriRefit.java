package org.aftershock.estimate.fit;

import java.util.Arrays;
import java.util.Optional;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.law.Parameter;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.numeric.Matrices;

/**
 * Fits K·(t + c)^−p + B again to like data, by Newton's method with exact derivatives. From the first fit it needs two or three
 * passes over the lags, where {@link LawFit#again} needs about twenty. It gives up wherever the likelihood is not plainly
 * concave, and leaves those cases to that search. The coordinates are ln K, p, u = ln(c + start) and B.
 */
final class OmoriRefit {
    private static final int LOG_K = 0;
    private static final int P = 1;
    private static final int U = 2;
    private static final int B = 3;
    private static final int SIZE = 4;

    private static final int MOST_STEPS = 10;

    /** After a step that promises this little, the error is about a hundredth of a standard error. */
    private static final double LAST_GAIN = 0.01;

    private static final double LONGEST_U_STEP = 1;
    private static final double LONGEST_P_STEP = 0.3;

    private final Lags lags;
    private final boolean freeC;
    private final boolean freeB;
    private final double leastU;
    private final double[] point;
    private final double[] gradient = new double[SIZE];

    /** The lower triangle of minus the Hessian. */
    private final double[][] curvature = new double[SIZE][SIZE];

    private OmoriRefit(LawFit from, Lags lags) {
        this.lags = lags;
        freeC = from.law() == OmoriLaw.OMORI_UTSU;
        freeB = from.withBackground();
        leastU = Math.log(lags.startDays());
        point = new double[] {
            Math.log(from.likelihood().amplitude()),
            from.values()[from.values().length - 1],
            Math.log(lags.startDays() + (freeC ? from.values()[0] : 0)),
            from.likelihood().background()
        };
    }

    /** As {@link LawFit#allValues} lists them; empty if this method does not find them. */
    static Optional<double[]> of(LawFit from, Lags lags) {
        boolean applies =
                (from.law() == OmoriLaw.OMORI_UTSU || from.law() == OmoriLaw.POWER_LAW) && lags.startDays() > 0;
        return applies ? new OmoriRefit(from, lags).search() : Optional.empty();
    }

    private Optional<double[]> search() {
        for (int count = 0; count < MOST_STEPS; count++) {
            evaluate();
            boolean[] held = {
                false,
                false,
                !freeC || (point[U] == leastU && gradient[U] <= 0),
                !freeB || (point[B] == 0 && gradient[B] <= 0)
            };
            double[] step = newtonStep(held);
            for (int k = U; k <= B; k++) {
                if (point[k] == least(k) && step[k] < 0) {
                    held[k] = true;
                    step = newtonStep(held);
                }
            }
            double gain = Matrices.dot(step, gradient);
            boolean whole = move(step);
            if (!(gain >= 0 && point[P] > 0 && point[P] < Parameter.STEEPEST && c() < lags.endDays())) {
                break;
            }
            if (whole && gain < LAST_GAIN) {
                return Optional.of(values());
            }
        }
        return Optional.empty();
    }

    /** Takes as much of the step as the bounds allow, and says whether that was all. */
    private boolean move(double[] step) {
        double share = Math.min(1, Math.min(LONGEST_U_STEP / Math.abs(step[U]), LONGEST_P_STEP / Math.abs(step[P])));
        int blocked = -1;
        for (int k = U; k <= B; k++) {
            if (point[k] + share * step[k] < least(k)) {
                share = (least(k) - point[k]) / step[k];
                blocked = k;
            }
        }
        for (int k = 0; k < SIZE; k++) {
            point[k] = k == blocked ? least(k) : point[k] + share * step[k];
        }
        return share == 1;
    }

    private double least(int coordinate) {
        return coordinate == U ? leastU : 0;
    }

    private double c() {
        return point[U] == leastU ? 0 : Math.max(0, Math.exp(point[U]) - lags.startDays());
    }

    private double[] values() {
        double k = Math.exp(point[LOG_K]);
        double[] decay = freeC ? new double[] {k, c(), point[P], point[B]} : new double[] {k, point[P], point[B]};
        return freeB ? decay : Arrays.copyOf(decay, decay.length - 1);
    }

    /** By Gauss's elimination. It is NaN where the curvature is not that of a maximum. */
    private double[] newtonStep(boolean[] held) {
        double[][] rows = new double[SIZE][SIZE + 1];
        for (int a = 0; a < SIZE; a++) {
            for (int b = 0; b < SIZE; b++) {
                rows[a][b] = held[a] || held[b] ? (a == b ? 1 : 0) : curvature[Math.max(a, b)][Math.min(a, b)];
            }
            rows[a][SIZE] = held[a] ? 0 : gradient[a];
        }
        for (int a = 0; a < SIZE; a++) {
            double pivot = rows[a][a] > 0 ? rows[a][a] : Double.NaN;
            for (int other = 0; other < SIZE; other++) {
                double factor = other == a ? 0 : rows[other][a] / pivot;
                for (int b = a; b <= SIZE; b++) {
                    rows[other][b] -= factor * rows[a][b];
                }
            }
        }
        double[] step = new double[SIZE];
        Arrays.setAll(step, a -> rows[a][SIZE] / rows[a][a]);
        return step;
    }

    private void evaluate() {
        Arrays.fill(gradient, 0);
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        addAftershocks();
        subtractIntegral();
    }

    /** The terms w·ln λ. The decay's share of λ is s, and the slopes of the decay's logarithm are 1, byP and byU. */
    private void addAftershocks() {
        double c = c();
        double p = point[P];
        double background = point[B];
        double[] days = lags.days();
        for (int i = 0; i < days.length; i++) {
            double w = lags.weights()[i];
            double byP = -Math.log(days[i] + c);
            double near = (lags.startDays() + c) / (days[i] + c);
            double byU = -p * near;
            double decay = freeB ? Math.exp(point[LOG_K] + p * byP) : 1;
            double inverse = 1 / (decay + background);
            double ws = w * decay * inverse;
            double mixed = -ws * background * inverse;
            gradient[LOG_K] += ws;
            gradient[P] += ws * byP;
            gradient[U] += ws * byU;
            gradient[B] += w * inverse;
            curvature[LOG_K][LOG_K] += mixed;
            curvature[P][LOG_K] += mixed * byP;
            curvature[P][P] += mixed * byP * byP;
            curvature[U][LOG_K] += mixed * byU;
            curvature[U][P] += mixed * byU * byP + ws * near;
            curvature[U][U] += mixed * byU * byU - ws * byU * (1 - near);
            curvature[B][LOG_K] += ws * inverse;
            curvature[B][P] += ws * inverse * byP;
            curvature[B][U] += ws * inverse * byU;
            curvature[B][B] += w * inverse * inverse;
        }
    }

    /**
     * With x = ln(t + c) the decay's integral is K·∫e^((1 − p)x) dx from u on, so its slopes in p are moments of x, and those in u
     * come from the two ends.
     */
    private void subtractIntegral() {
        double c = c();
        double p = point[P];
        double u = point[U];
        double first = Math.exp(point[LOG_K] + (1 - p) * u);
        for (int i = 0; i < lags.endsDays().length; i++) {
            double scale = first * lags.ended()[i];
            double near = (lags.startDays() + c) / (lags.endsDays()[i] + c);
            double span = -Math.log(near);
            double z = (1 - p) * span;
            double growth = Math.exp(z);
            boolean small = Math.abs(z) < 0.01;
            double zeroth = small ? 1 + z * (1 / 2.0 + z * (1 / 6.0 + z / 24)) : (growth - 1) / z;
            double once = small ? 1 / 2.0 + z * (1 / 3.0 + z * (1 / 8.0 + z / 30)) : (growth - zeroth) / z;
            double twice = small ? 1 / 3.0 + z * (1 / 4.0 + z / 10) : (growth - 2 * once) / z;
            double count = scale * span * zeroth;
            double byP = -scale * span * (u * zeroth + span * once);
            double last = growth * near;
            double byU = scale * (last - 1);
            gradient[LOG_K] -= count;
            gradient[P] -= byP;
            gradient[U] -= byU;
            gradient[B] -= lags.ended()[i] * (lags.endsDays()[i] - lags.startDays());
            curvature[LOG_K][LOG_K] += count;
            curvature[P][LOG_K] += byP;
            curvature[P][P] += scale * span * (u * u * zeroth + 2 * u * span * once + span * span * twice);
            curvature[U][LOG_K] += byU;
            curvature[U][P] += scale * (u - (u + span) * last);
            curvature[U][U] += byU - scale * p * (last * near - 1);
        }
    }
}
