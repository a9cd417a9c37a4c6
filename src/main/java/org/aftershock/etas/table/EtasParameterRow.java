package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "etas_parameters", about = "The parameters of the three ETAS models, by maximum likelihood.")
public record EtasParameterRow(
        @Column("constant-p, p-slope or p-by-bin") String model,

        @Column("mu_per_day, k, alpha, c, p, p_slope, tau, d, gamma, rho, branching_ratio, log_likelihood or targets")
        String parameter,

        @Column("For a p of p-by-bin, the least magnitude of its bin") @Nullable
        Double binLow,

        @Column("The estimate; null for an infinite tau") @Nullable
        Double value,

        @Column("The likelihood's standard error") @Nullable Double stdError,

        @Column("The lower end of its 95% interval") @Nullable
        Double low,

        @Column("The upper end; null if infinite") @Nullable Double high,
        @Column("What to know before using it") @Nullable String note,

        @Column("Where the next bin starts; null for the last") @Nullable
        Double binHigh,

        @Column("The bin's mean magnitude, weighted by direct aftershocks") @Nullable
        Double magnitude,

        @Column(
                "For a p of p-by-bin, the lower end of the 95% band in which a single p would put it in so rough a catalog")
        @Nullable
        Double singlePLow,

        @Column("The upper end") @Nullable Double singlePHigh)
        implements Estimated {

    /** The note on every p of {@code p-by-bin}. */
    public static final String BIN_CAUTION = "a rough catalog tilts these values even if p is one value";

    /** The note on a value that the job stated. */
    public static final String HELD = "held by etas.fixed";

    public boolean isHeld() {
        return note != null && note.contains(HELD);
    }

    /** A note without that caution, for a list that gives it once. */
    public static String withoutCaution(@Nullable String note) {
        return note == null ? "" : note.replaceFirst("(; )?" + BIN_CAUTION, "");
    }

    public EtasParameterRow withSingleP(double from, double to) {
        return new EtasParameterRow(
                model, parameter, binLow, value, stdError, low, high, note, binHigh, magnitude, from, to);
    }
}
