package org.aftershock.cli;

import java.io.IOException;
import java.util.List;
import org.aftershock.api.DecayFit;
import org.aftershock.api.FitSettings;
import org.aftershock.api.ReadSettings;
import org.aftershock.api.Sequence;
import org.aftershock.contract.Wording;
import org.aftershock.job.Job;
import org.aftershock.report.FitJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description =
                "Fits one aftershock sequence: eight decay laws ranked, the posterior of c and p, and a test of the fit.",
        footer = {
            "%nExamples:",
            "  aftershock fit sequence.csv --report fit.html",
            "  aftershock fit catalog.csv --mainshock 2009-04-06 --report fit.html",
            "  aftershock fit sequence.csv --min-magnitude 2.5 --start-days 0.01 --end-days 18.68 --json",
            "  aftershock fit sequence.csv --set estimators.bayesian.prior.max_c_days=10",
            "%ndocs/estimators.md explains the output."
        })
final class FitCommand extends Subcommand {
    @Mixin
    private CatalogOptions options = new CatalogOptions();

    @Parameters(
            paramLabel = "INPUT",
            description =
                    "A table of days since the mainshock, or a dated catalog whose largest event is the mainshock.")
    private String input = "";

    @Option(
            names = "--start-days",
            paramLabel = "A",
            description = "The first lag of the fit; by default the first aftershock's.")
    private @Nullable Double startDays;

    @Option(
            names = "--end-days",
            paramLabel = "B",
            description =
                    "The lag at which observation ends; by default the last aftershock's, or that of a shock that starts a sequence of its own.")
    private @Nullable Double endDays;

    @Option(
            names = "--mainshock",
            paramLabel = "ID|TIME",
            description =
                    "Cut this event's sequence out of a catalog. A date names that day's largest event. It is followed for a year, or up to a shock that starts a sequence of its own, unless --end-days is given.")
    private @Nullable String mainshock;

    @Option(
            names = "--radius-km",
            paramLabel = "R",
            description = "With --mainshock: how far aftershocks lie. By default two rupture lengths, and at least 10.")
    private @Nullable Double radiusKm;

    @Mixin
    private CatalogFilters filters;

    @Option(
            names = "--etas",
            description = "Also fit the ETAS model in time, in which every aftershock has its own aftershocks.")
    private boolean etas;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Override
    void run() throws IOException {
        Job job = options.job(
                List.of(input),
                filters,
                new ObeyedKeys(
                        "fit",
                        List.of(
                                ObeyedKeys.DUPLICATES,
                                "seed",
                                "estimators.bayesian.prior",
                                "estimators.bayesian.split_days")));
        FitSettings how = new FitSettings(
                mainshock,
                radiusKm,
                startDays,
                endDays,
                etas,
                options.change(FitSettings.DEFAULTS.posterior(), "estimators.bayesian"),
                job.seed(),
                new FitProgress(stderr()));
        DecayFit fit = mainshock == null
                ? Sequence.read(new ReadSettings(job.catalog(), false), input).fit(how)
                : CatalogOptions.read(job, false, stderr()).fit(how);
        Wording.COMMAND_LINE.of(fit.choices()).forEach(stderr()::println);
        CatalogOptions.print(fit.warnings(), stderr());
        report.write(fit, stderr());
        FitSummary.printCut(fit, json ? stderr() : stdout());
        if (json) {
            stdout().println(FitJson.of(fit.laws(), fit.etas(), fit.bByWindow()));
        } else {
            FitSummary.print(fit.laws(), fit.etas(), fit.spansShock(), stdout());
            FitSummary.printWindows(fit.bByWindow(), stdout());
        }
    }
}
