package org.aftershock.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.aftershock.contract.Require;
import org.aftershock.contract.UserError;
import org.aftershock.forecast.Detection;
import org.aftershock.forecast.DetectionChoice;
import org.aftershock.forecast.GenericModel;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.RegionalModel;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.stage.forecast.ObservedRun;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a forecast for one sequence, and what they mean for a catalog. */
final class SequenceForecastFlags {
    /** The networks whose completeness the USGS states. */
    enum Network {
        WORLD,
        CALIFORNIA;

        Detection detection() {
            return this == WORLD ? Detection.WORLD : Detection.CALIFORNIA;
        }
    }

    @Option(
            names = "--regime",
            paramLabel = "NAME",
            description =
                    "The USGS's tectonic regime, such as SZ-GENERIC or CAL-SCSN. By default ANSR-SHALCON, active shallow crust.")
    private @Nullable String regime;

    @Option(
            names = "--prior",
            paramLabel = "OUT",
            description = "Take the prior from the earlier sequences in this run's folder, instead of a regime.")
    private @Nullable String prior;

    @Option(
            names = "--network",
            paramLabel = "NAME",
            description =
                    "world or california: the USGS's completeness for that network, raised if the events contradict it. By default the catalog's own.")
    private @Nullable String network;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "generic, sequence-specific or bayesian. By default bayesian, and generic in the first three hours.")
    private @Nullable String model;

    /** Adds what the user should know to the warnings. */
    SequenceForecast forecast(
            LoadedCatalog catalog,
            CatalogSettings settings,
            String mainshock,
            @Nullable Instant at,
            List<String> warnings)
            throws IOException {
        Events events = catalog.events();
        int row = MainshockLookup.row(events, mainshock);
        Instant stated = settings.end();
        long observedUntil = stated == null ? events.times()[events.size() - 1] : Time.micros(stated);
        long issued = at == null ? observedUntil : Time.micros(at);
        if (issued < events.times()[row]) {
            throw new UserError("--at " + at + " is before the mainshock, " + MainshockLookup.describe(events, row)
                    + ". Give a later time.");
        }
        if (issued > observedUntil) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the catalog ends %.3g days before --at. That time is taken as quiet, so the forecast is too low if it was not",
                    Time.days(issued - observedUntil)));
        }
        GenericModel generic = generic(events, row, warnings);
        DetectionChoice choice = DetectionChoice.of(
                events,
                row,
                issued,
                new DetectionChoice.Request(
                        network == null
                                ? null
                                : named(Network.values(), "--network", network).detection(),
                        settings.effectiveCompleteness(),
                        settings.completeness() != null));
        warnings.addAll(choice.warnings());
        SequenceForecast forecast = SequenceForecast.of(
                events,
                row,
                issued,
                observedUntil,
                generic,
                choice.detection(),
                model == null ? null : named(ReasenbergJones.Evidence.values(), "--model", model));
        warnings.addAll(forecast.warnings());
        return forecast;
    }

    private GenericModel generic(Events events, int row, List<String> warnings) throws IOException {
        if (prior != null) {
            Require.that(regime == null, "--prior", "takes the place of --regime. Give one of them");
            RegionalModel own = ObservedRun.prior(
                    Output.open(SparkStart.locator().apply(prior)),
                    events.times()[row],
                    events.magnitudes()[row],
                    events.depthsKm()[row]);
            warnings.addAll(own.warnings());
            return own.model();
        }
        if (regime == null) {
            warnings.add("no --regime or --prior is given, so " + GenericModel.ASSUMED.name()
                    + " is assumed: shallow continental crust in an active region");
        }
        return regime == null ? GenericModel.ASSUMED : GenericModel.regime(regime);
    }

    private static <E extends Enum<E>> E named(E[] choices, String flag, String name) {
        return Stream.of(choices)
                .filter(choice -> Names.of(choice).equals(name))
                .findFirst()
                .orElseThrow(() -> new UserError(flag + ": there is no '" + name + "'. "
                        + Names.suggest(name, Stream.of(choices).map(Names::of).toList())));
    }
}
