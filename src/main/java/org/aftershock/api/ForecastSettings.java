package org.aftershock.api;

import java.nio.file.Path;
import java.time.Instant;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Records;
import org.aftershock.contract.Require;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.jspecify.annotations.Nullable;

/**
 * Which sequence is forecast, when, and by what model.
 *
 * @param mainshock an id, a time, or a date, which names that day's largest event
 * @param at the time of issue, after which no event is used; by default the catalog's end
 * @param model by default ETAS; with a prior, bayesian, and generic in the first three hours
 * @param network whose completeness is assumed, unless the events contradict it; by default the catalog's own
 * @param regime the USGS's tectonic regime, such as SZ-GENERIC; by default the whole Earth for ETAS, and active shallow crust for the others
 * @param prior a run's folder, whose earlier sequences take the place of a regime
 * @param radiusKm of a circle about the named event; by default the model chooses the zone
 * @param seed of the ETAS model; by default that of a job
 */
public record ForecastSettings(
        String mainshock,
        @Nullable Instant at,
        @Nullable Model model,
        @Nullable Network network,
        @Nullable String regime,
        @Nullable Location prior,
        @Nullable Double radiusKm,
        @Nullable Long seed) {

    /** ETAS, or Reasenberg and Jones's model with its productivity from the regime, from the sequence, or from both. */
    public enum Model {
        ETAS,
        GENERIC,
        SEQUENCE_SPECIFIC,
        BAYESIAN
    }

    /** The networks whose completeness the USGS states. */
    public enum Network {
        WORLD,
        CALIFORNIA
    }

    public ForecastSettings {
        if (prior != null && regime != null) {
            throw Problem.PRIOR_AND_REGIME.refusal();
        }
        if (prior != null && model == Model.ETAS) {
            throw Problem.PRIOR_AND_ETAS.refusal();
        }
        if (radiusKm != null) {
            Require.within("radius_km", radiusKm, 0.001, 5000);
        }
    }

    public static ForecastSettings of(String mainshock) {
        return new ForecastSettings(mainshock, null, null, null, null, null, null, null);
    }

    public ForecastSettings withAt(Instant time) {
        return Records.with(this, "at", time);
    }

    public ForecastSettings withModel(Model chosen) {
        return Records.with(this, "model", chosen);
    }

    public ForecastSettings withNetwork(Network chosen) {
        return Records.with(this, "network", chosen);
    }

    public ForecastSettings withRegime(String name) {
        return Records.with(this, "regime", name);
    }

    public ForecastSettings withPrior(Path run) {
        return Records.with(this, "prior", LocalLocation.of(run));
    }

    public ForecastSettings withRadiusKm(double km) {
        return Records.with(this, "radiusKm", km);
    }

    public ForecastSettings withSeed(long other) {
        return Records.with(this, "seed", other);
    }
}
