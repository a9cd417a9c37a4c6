package org.aftershock.etas.table;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(
        name = "etas_symptoms",
        about =
                "What the ETAS fit shows of the catalog's size and roughness, from which etas_verdict takes the slope that a single p would give.")
public record EtasSymptomRow(
        @Column("Its name") String symptom,

        @Column("Its value; null if the data do not give one") @Nullable
        Double value,

        @Column("The least value among the simulated catalogs of the calibration")
        double calibratedLow,

        @Column("The largest. Outside these, no claim is made")
        double calibratedHigh,

        @Column("What it measures") String meaning) {}
