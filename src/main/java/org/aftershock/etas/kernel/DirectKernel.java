package org.aftershock.etas.kernel;

import static org.aftershock.law.GutenbergRichter.LN_10;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.aftershock.law.MissedEvents;
import org.aftershock.model.TimeKernel;

/**
 * The rate k·10^(α m)·g(s) of one event's direct aftershocks at the centre of each bin of lag, with its derivatives. A
 * row holds {@link #stride} numbers for each lag: the rate, then its derivative by each coordinate from k on.
 */
final class DirectKernel {
    /** The index of the first coordinate that the law in time depends on. */
    static final int FIRST = EtasParameter.K.index();

    static final int K = 1;
    private static final int ALPHA = offset(EtasParameter.ALPHA);
    private static final int C = offset(EtasParameter.C);
    private static final int TAU = offset(EtasParameter.TAU);
    private static final int C_GROWTH = offset(EtasParameter.C_GROWTH);
    private static final int P_SLOPE = offset(EtasParameter.P_SLOPE);
    private static final double[] WITHIN_HORIZON = withinHorizon();

    final int stride;
    private final ParameterVector point;
    private final int lags;
    private final Map<TimeKernel, double[]> normalised = new HashMap<>();
    private final Map<Double, double[]> rows = new HashMap<>();
    private final Map<Double, double[]> logarithms = new HashMap<>();

    DirectKernel(ParameterVector point, int lags) {
        this.point = point;
        this.lags = lags;
        stride = 1 + point.coordinates().length - FIRST;
    }

    /** The row of an event of excess m, which the caller must not change. */
    double[] row(double m) {
        return rows.computeIfAbsent(m, this::tabulate);
    }

    /** The integral of that row, taken as linear within a bin of lag. */
    MissedEvents.Offspring offspring(double m) {
        OctaveBins bins = OctaveBins.LAGS;
        double[] row = row(m);
        double[] sums = new double[row.length + stride];
        for (int at = 0; at < row.length; at++) {
            sums[at + stride] = sums[at] + bins.width(at / stride) * row[at];
        }
        return (untilDays, share, into) -> {
            int lag = Math.min(lags - 1, bins.of(untilDays));
            double part = Math.min(1, (untilDays - bins.edge(lag)) / (bins.edge(lag + 1) - bins.edge(lag)));
            for (int k = 0, at = lag * stride; k < stride; k++, at++) {
                into[k] += share * (sums[at] + part * (sums[at + stride] - sums[at]));
            }
        };
    }

    private double[] tabulate(double m) {
        double[] law = normalised.computeIfAbsent(point.time(m), this::normalise);
        double productivity = point.productivity(m);
        int p = 1 + point.pIndex(m) - FIRST;
        double[] row = new double[lags * stride];
        for (int lag = 0, at = 0; lag < lags; lag++, at += stride) {
            double rate = productivity * law[4 * lag];
            row[at] = rate;
            row[at + K] = rate;
            row[at + ALPHA] = rate * LN_10 * m;
            row[at + C] = rate * law[4 * lag + 1];
            row[at + C_GROWTH] = row[at + C] * LN_10 * m;
            row[at + TAU] = rate * law[4 * lag + 2];
            row[at + p] = rate * law[4 * lag + 3];
            row[at + P_SLOPE] = row[at + p] * m;
        }
        if (Double.isFinite(point.lateDays())) {
            bend(row, m, p);
        }
        return row;
    }

    /** Gives the late lags their own exponent, continuously. */
    private void bend(double[] row, double m, int p) {
        double[] coordinates = point.coordinates();
        double share = m / ParameterVector.LATE_SPAN;
        double change = point.time(m).p()
                - (1 - share) * coordinates[coordinates.length - 2]
                - share * coordinates[coordinates.length - 1];
        for (int lag = OctaveBins.LAGS.of(point.lateDays()), at = lag * stride; lag < lags; lag++, at += stride) {
            double log = Math.max(0, Math.log(OctaveBins.LAGS.centre(lag) / point.lateDays()));
            double factor = Math.exp(change * log);
            for (int k = 0; k < stride; k++) {
                row[at + k] *= factor;
            }
            row[at + p] += row[at] * log;
            row[at + P_SLOPE] += row[at] * log * m;
            row[at + stride - 2] = -row[at] * log * (1 - share);
            row[at + stride - 1] = -row[at] * log * share;
        }
    }

    /** For each lag, g and the derivatives of ln g by the coordinates of c, τ and p. */
    private double[] normalise(TimeKernel kernel) {
        double[] logs = logarithms.computeIfAbsent(kernel.cDays(), c -> {
            double[] values = new double[lags];
            Arrays.setAll(values, lag -> Math.log(OctaveBins.LAGS.centre(lag) + c));
            return values;
        });
        double[] law = new double[4 * lags];
        double[] sums = new double[4];
        for (int lag = 0; lag < lags; lag++) {
            double days = OctaveBins.LAGS.centre(lag);
            law[4 * lag] = Math.exp(-kernel.p() * logs[lag] - kernel.taperPerDay() * days);
            law[4 * lag + 1] = -kernel.p() * kernel.cDays() / (days + kernel.cDays());
            law[4 * lag + 2] = -days * (kernel.taperPerDay() + 1 / TimeKernel.HORIZON_DAYS);
            law[4 * lag + 3] = -logs[lag];
            double mass = law[4 * lag] * WITHIN_HORIZON[lag];
            sums[0] += mass;
            for (int k = 1; k < 4; k++) {
                sums[k] += mass * law[4 * lag + k];
            }
        }
        for (int lag = 0; lag < lags; lag++) {
            law[4 * lag] /= sums[0];
            for (int k = 1; k < 4; k++) {
                law[4 * lag + k] -= sums[k] / sums[0];
            }
        }
        return law;
    }

    private static double[] withinHorizon() {
        OctaveBins bins = OctaveBins.LAGS;
        int last = bins.of(TimeKernel.HORIZON_DAYS);
        double[] widths = new double[bins.count()];
        Arrays.setAll(widths, lag -> lag < last ? bins.width(lag) : 0);
        widths[last] = bins.centre(last) * Math.log(TimeKernel.HORIZON_DAYS / bins.edge(last));
        return widths;
    }

    private static int offset(EtasParameter parameter) {
        return 1 + parameter.index() - FIRST;
    }
}
