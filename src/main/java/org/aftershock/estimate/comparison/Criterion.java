package org.aftershock.estimate.comparison;

import org.aftershock.estimate.fit.LawFit;
import org.jspecify.annotations.Nullable;

/**
 * Information criteria, which rank laws by −2·ln L + penalty, where L is the maximum likelihood. Smaller is better.
 * Lolli and Gasperini (2006) print −½ of these.
 */
enum Criterion {
    AIC,
    AICC,
    SIC,
    BIC;

    /** NaN where there are too few events for k parameters. */
    double of(LawFit fit) {
        int k = fit.values().length + 1;
        double n = fit.lags().count();
        double penalty = switch (this) {
            case AIC -> 2 * k;
            case AICC -> n > k + 1 ? 2 * k + 2 * k * (k + 1) / (n - k - 1) : Double.NaN;
            case SIC -> k * Math.log(n);
            case BIC -> k * Math.log(n / (2 * Math.PI));
        };
        return penalty - 2 * fit.logLikelihood();
    }

    @Nullable
    Double in(LawScore score) {
        return switch (this) {
            case AIC -> score.aic();
            case AICC -> score.aicc();
            case SIC -> score.sic();
            case BIC -> score.bic();
        };
    }
}
