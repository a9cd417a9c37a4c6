package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "etas_verdict", about = "Whether p depends on magnitude, by the ETAS likelihood.")
public record EtasVerdictRow(
        @Column("The verdict, with its conclusion first") String text,
        @Column("True only if the interval excludes zero") boolean claimsTrend,

        @Column(value = "The slope of p; null if the catalog cannot tell", unit = "1/magnitude") @Nullable
        Double slope,

        @Column(
                "The lower end of a 95% interval that holds the likelihood's error, the model's, and the spread over other choices")
        @Nullable
        Double low,

        @Column("The upper end") @Nullable Double high) {
    public static EtasVerdictRow unjudged(String text) {
        return new EtasVerdictRow(text, false, null, null, null);
    }
}
