package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "etas_verdict", about = "Whether p depends on magnitude, by the ETAS likelihood.")
public record EtasVerdictRow(
        @Column("The verdict, with its conclusion first") String text,

        @Column("True only if the interval excludes zero. False does not mean that p is constant")
        boolean claimsTrend,

        @Column(
                value =
                        "The true slope of p, from the excess of fitted_slope over single_p_slope; null if the catalog cannot tell",
                unit = "1/magnitude")
        @Nullable
        Double slope,

        @Column("The lower end of its 95% interval") @Nullable
        Double low,

        @Column("The upper end") @Nullable Double high,

        @Column(value = "The slope of the p-slope model, which a rough catalog raises", unit = "1/magnitude") @Nullable
        Double fittedSlope,

        @Column(
                value = "The fitted slope that one p gives in simulated catalogs with the same etas_symptoms",
                unit = "1/magnitude")
        @Nullable
        Double singlePSlope,

        @Column("The lower end of the range that holds it in 95% of them") @Nullable
        Double singlePLow,

        @Column("The upper end") @Nullable Double singlePHigh) {

    public static EtasVerdictRow unjudged(String text) {
        return unjudged(text, null);
    }

    public static EtasVerdictRow unjudged(String text, @Nullable Double fittedSlope) {
        return new EtasVerdictRow(text, false, null, null, null, fittedSlope, null, null, null);
    }
}
