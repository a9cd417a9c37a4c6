package org.aftershock.stage.etas;

import java.io.IOException;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.law.DetectionGap;
import org.aftershock.model.FitSimulator;
import org.aftershock.model.Limits;
import org.aftershock.model.Simulation;
import org.aftershock.model.Thinning;
import org.jspecify.annotations.Nullable;

/** The settings of {@code simulate etas --from}, which takes the model itself from a run's fit. */
public record SimulationFromFit(
        @Key("The fitted model to draw from") StoredFit.Model model,

        @Key("Span of the catalog, years; by default that of the fitted events") @Nullable
        Double years,

        @Key("Remove the events that the fit's gaps would hide")
        boolean gaps,

        @Key("Guards against a runaway cascade") Limits limits) {
    public static final SimulationFromFit DEFAULTS =
            new SimulationFromFit(StoredFit.Model.CONSTANT_P, null, true, Limits.DEFAULTS);

    public SimulationFromFit {
        Require.within("years", years, 1e-6, 5000);
    }

    /** A catalog, and the branching ratio of its model. */
    public record Drawn(Simulation simulation, double branchingRatio) {}

    public Drawn draw(StoredFit fit, long seed) throws IOException {
        StoredFit.FittedEvents events = fit.events();
        FitSimulator etas = fit.model(model, events, fit.setup().maxMagnitude());
        long start = events.events().times()[0];
        long end = years == null ? Time.micros(fit.setup().end()) : start + Time.micros(years * Time.DAYS_PER_YEAR);
        Simulation all = etas.simulate(start, end, limits, seed);
        Double g = fit.setup().gap();
        return new Drawn(
                gaps && g != null ? new Thinning(true, DetectionGap.RADIUS_KM).apply(all, g) : all,
                etas.branchingRatio());
    }
}
