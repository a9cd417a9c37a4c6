package org.aftershock.model;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A {@link TimeKernel} as a table, for the many millions of look-ups of a forecast. Shares are of the aftershocks within ten
 * years, so they may pass 1. The rate is constant over each step of 1% in lag plus c.
 */
final class LagTable implements Serializable {
    private static final double LOG_STEP = 0.01;

    /** Later lags have no aftershocks. */
    private static final double LONGEST_DAYS = 1e6;

    private final double cDays;
    private final double[] lagsDays;
    private final double[] shares;

    LagTable(TimeKernel kernel) {
        cDays = kernel.cDays();
        lagsDays = new double[2 + (int) (Math.log1p(LONGEST_DAYS / cDays) / LOG_STEP)];
        Arrays.setAll(lagsDays, step -> cDays * Math.expm1(step * LOG_STEP));
        shares = new double[lagsDays.length];
        double whole = kernel.integral(0, TimeKernel.HORIZON_DAYS);
        for (int step = 1; step < shares.length; step++) {
            shares[step] = shares[step - 1] + kernel.integral(lagsDays[step - 1], lagsDays[step]) / whole;
        }
    }

    /** The share that has come by a lag; 0 for a negative one. */
    double shareUntil(double lagDays) {
        double days = Math.min(LONGEST_DAYS, lagDays);
        return days <= 0 ? 0 : along(lagsDays, shares, (int) (Math.log(1 + days / cDays) / LOG_STEP), days);
    }

    double shareBetween(double fromDays, double toDays) {
        return Math.max(0, shareUntil(toDays) - shareUntil(fromDays));
    }

    /** The lag by which a share has come. */
    double lagDays(double share) {
        int step = 0;
        for (int left = shares.length; left > 1; left -= left / 2) {
            step += shares[step + left / 2] < share ? left / 2 : 0;
        }
        return along(shares, lagsDays, step, share);
    }

    private static double along(double[] from, double[] to, int step, double value) {
        int k = Math.min(step, from.length - 2);
        return from[k + 1] == from[k]
                ? to[k]
                : to[k] + (to[k + 1] - to[k]) * (value - from[k]) / (from[k + 1] - from[k]);
    }
}
