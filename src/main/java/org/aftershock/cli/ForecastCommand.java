package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aftershock.api.Forecast;
import org.aftershock.api.ForecastSettings;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.stage.forecast.ForecastFolder;
import org.aftershock.stage.forecast.RegionalForecaster;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "forecast",
        sortOptions = false,
        description =
                "Forecasts the aftershocks of one mainshock, or a whole region from a run's ETAS fit. It is statistical: no prediction, and no official advisory.",
        footer = {
            "%nExamples:",
            "  aftershock forecast catalog.csv --mainshock 2016-08-24 --at 2016-08-25",
            "  aftershock forecast catalog.csv --mainshock ID --prior results --report f.html",
            "  aftershock forecast results --days 7 --out next-week",
            "%ndocs/forecasts.md explains both, and how well they work."
        })
final class ForecastCommand extends Subcommand {
    private static final Set<String> OF_A_REGION = Set.of("--days", "--catalogs", "--out");

    @Parameters(
            paramLabel = "INPUT|OUT",
            arity = "1..*",
            description = "A catalog, with --mainshock; or a run's folder, with --days.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--mainshock",
            paramLabel = "ID|TIME",
            description = "Forecast this event's sequence. A date names that day's largest event.")
    private @Nullable String mainshock;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "When the forecast is issued; no later event is used. By default the catalog's end.")
    private @Nullable Instant at;

    @Option(
            names = "--regime",
            paramLabel = "NAME",
            description =
                    "The USGS's tectonic regime, such as SZ-GENERIC or CAL-SCSN. By default the whole Earth; for a model other than etas, ANSR-SHALCON, active shallow crust.")
    private @Nullable String regime;

    @Option(
            names = "--prior",
            paramLabel = "OUT",
            description =
                    "Take the prior from the earlier sequences in this run's folder, instead of a regime. It chooses bayesian, and generic in the first three hours.")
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
                    "etas, the default; or Reasenberg and Jones's model as generic, sequence-specific or bayesian.")
    private @Nullable String model;

    @Option(
            names = "--radius-km",
            paramLabel = "R",
            description = "Forecast for this circle about the epicentre. By default the zone follows the sequence.")
    private @Nullable Double radiusKm;

    @Option(names = "--json", description = "Print a sequence's forecast as the USGS's forecast.json.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "Forecast the run's region for so many days, by simulating its ETAS fit.")
    private @Nullable String days;

    @Option(
            names = "--catalogs",
            paramLabel = "N",
            description = "With --days: how many to simulate; by default the run's forecast.catalogs, or 10,000.")
    private @Nullable String catalogs;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "With --days: a local folder for the report, the table and pyCSEP's files.")
    private @Nullable Path out;

    @Mixin
    private CatalogFilters filters;

    @Mixin
    private CatalogOptions options;

    @Override
    void run() throws IOException {
        if (mainshock == null && days == null) {
            throw new UserError(
                    "Give a catalog with --mainshock, or a run's folder with --days and --out. 'aftershock sequences' lists the mainshocks.");
        }
        for (CommandLine.Model.OptionSpec option :
                spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (!option.inherited()
                    && !name.matches("--at|--set")
                    && OF_A_REGION.contains(name) == (mainshock != null)) {
                throw new UserError(name + " does not go with "
                        + (mainshock != null
                                ? "--mainshock: it is for the forecast of a run's region."
                                : "--days: it is for the forecast of one sequence."));
            }
        }
        if (mainshock != null) {
            ofSequence(mainshock);
        } else {
            ofRegion();
        }
    }

    private void ofSequence(String name) throws IOException {
        PrintWriter err = stderr();
        Job job = options.job(
                inputs,
                filters,
                new ObeyedKeys(
                        "forecast --mainshock", List.of(ObeyedKeys.COMPLETENESS, ObeyedKeys.DUPLICATES, "seed")));
        ForecastSettings how = new ForecastSettings(
                name,
                at,
                model == null ? null : Names.choice(ForecastSettings.Model.values(), "model", model),
                network == null ? null : Names.choice(ForecastSettings.Network.values(), "network", network),
                regime,
                prior == null ? null : SparkStart.locator().apply(prior),
                radiusKm,
                options.sets("seed") ? job.seed() : null);
        Forecast forecast = CatalogOptions.read(job, false, err).forecast(how);
        CatalogOptions.print(forecast.warnings(), err);
        report.write(forecast, err);
        if (json) {
            stdout().println(forecast.json());
        } else {
            ForecastSummary.print(forecast.sequence(), stdout());
        }
    }

    private void ofRegion() throws IOException {
        if (out == null || inputs.size() > 1) {
            throw new UserError("--days takes the folder of one run, and --out for the forecast's files.");
        }
        Output run = Output.open(SparkStart.locator().apply(inputs.get(0)));
        List<String> set = spec.commandLine().getParseResult().matchedOptionValue("--set", List.<String>of());
        for (String key :
                set.stream().flatMap(pair -> JobFile.keysSetBy(pair).stream()).toList()) {
            String flag = key.replace("forecast.", "--");
            if (spec.commandLine().getParseResult().hasMatchedOption(flag) && key.startsWith("forecast.")) {
                throw new UserError(flag + " and --set " + key + " both give that value. Leave one out.");
            }
        }
        Job job = options.job(
                ForecastFolder.settingsOf(run)
                        .flag("--days", "forecast.days", days)
                        .flag("--catalogs", "forecast.catalogs", catalogs)
                        .flag("--at", "forecast.at", at == null ? null : at.toString()),
                List.of(),
                filters,
                new ObeyedKeys(
                        "forecast --days",
                        List.of(
                                "forecast.days",
                                "forecast.at",
                                "forecast.catalogs",
                                "forecast.max_magnitude",
                                "forecast.max_events",
                                "seed"),
                        false));
        ForecastFolder folder = new ForecastFolder(out, run, job);
        folder.notices().forEach(stderr()::println);
        stderr().flush();
        try (Engine engine = SparkStart.engine()) {
            RegionalForecaster.Issued issued = folder.write(engine, inputs.get(0));
            CatalogOptions.warn(issued.warnings(), stderr());
            ForecastSummary.print(issued.outlook(), stdout());
        }
        stdout().println("The report, the table and pyCSEP's two files are in " + out);
    }
}
