package org.aftershock.model.ratestate;

import org.aftershock.contract.Column;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "rate_state", about = "Hainzl and Marsan's rate-and-state model, fitted to the measured p(M)")
public record RateStateRow(
        @Column("The selection whose p(M) was fitted") String selection,

        @Column(
                "cv (spread of the stress change over the stress drop), chi_square, fit_p_value or alpha for the fit; p for its curve")
        String quantity,

        @Column("Mainshock magnitude of a point on the curve") @Nullable
        Double magnitude,

        @Column("The best fit; null where there is none") @Nullable
        Double value,

        @Column("Lower end of the 95% interval; null where the data set none") @Nullable
        Double low,

        @Column("Upper end of the 95% interval; null where the data set none") @Nullable
        Double high,

        @Column("Why there is no value, or where the model fails") @Nullable
        String note)
        implements OfSelection, Estimated {}
