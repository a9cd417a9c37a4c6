package org.aftershock.estimate.scales;

import org.aftershock.contract.Column;
import org.aftershock.contract.OfBin;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "scaling_coefficients",
        about = "The coefficients C(s) of the scaling function analysis. Over a scaling range they go as s^(1 - p).")
public record Coefficient(
        @Column("The selection that made the stack.") String selection,
        @Column("The least mainshock magnitude of the bin.") double binLow,
        @Column("The estimator, as the job names it.") String estimator,

        @Column("The mother function, named by its n_b and n_d.")
        String model,

        @Column(value = "The scale s.", unit = "days") double scaleDays,

        @Column(value = "C(s), with the sign that makes it positive for a decaying rate.", unit = "per mainshock")
        double coefficient,

        @Column(value = "Its Poisson error.", unit = "per mainshock")
        double stdError,

        @Column("The scaling range that holds this scale, from 1 for the widest; null outside all.") @Nullable
        Long scalingRange,

        @Column(value = "That range's power law at this scale.", unit = "per mainshock") @Nullable
        Double fitted)
        implements OfBin {}
