package org.aftershock.model.ratestate;

import java.io.Serializable;
import java.util.List;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/** The values at which the rate-state command examines the model. */
public record ParameterGrid(
        @Key("Mainshock magnitudes") List<Double> magnitudes,
        @Key("Values of CV to sweep") List<Double> sweepCv,

        @Key("Hurst exponents to sweep, and to draw the phase diagram for")
        List<Double> sweepHurst,

        @Key("Stress drops to sweep, MPa") List<Double> sweepStressDropMpa,
        @Key("Afterslip shares to sweep") List<Double> sweepAfterslipShare,

        @Key("Rise of p from magnitude 3 to 7 that the phase diagram marks")
        double phaseRise,

        @Key("Cells along the fractal rupture, a power of two")
        int fieldSize,

        @Key("Seed of the fractal rupture") long seed)
        implements Serializable {
    public static final ParameterGrid DEFAULTS = new ParameterGrid(
            List.of(2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0),
            List.of(1.0, 2.3, 4.0, 8.0),
            List.of(0.5, 0.7, 0.9),
            List.of(0.5, 1.0, 2.0),
            List.of(-2.0, -1.0, 0.0, 0.5),
            0.1,
            256,
            1);

    public ParameterGrid {
        Require.that(!magnitudes.isEmpty(), "magnitudes", "must hold at least one magnitude");
        magnitudes.forEach(magnitude -> Require.within("magnitudes", magnitude, -10, 11));
        sweepCv.forEach(cv -> Require.within("sweep_cv", cv, 0, 1000));
        sweepHurst.forEach(hurst -> Require.within("sweep_hurst", hurst, 0.01, 0.99));
        sweepStressDropMpa.forEach(drop -> Require.positive("sweep_stress_drop_mpa", drop));
        sweepAfterslipShare.forEach(share -> Require.within("sweep_afterslip_share", share, -10, 10));
        Require.within("phase_rise", phaseRise, 0.001, 1);
        Require.that(
                Integer.bitCount(fieldSize) == 1 && fieldSize >= 64 && fieldSize <= 512,
                "field_size",
                "must be 64, 128, 256 or 512, not " + fieldSize);
    }
}
