package org.aftershock.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.aftershock.catalog.LaterShock;
import org.aftershock.contract.Require;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.estimate.bayes.BayesianEstimator;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.estimate.temporal.TemporalEtas;
import org.aftershock.ingest.SequenceFile;
import org.aftershock.job.Job;
import org.aftershock.report.SequencePage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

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

    @Mixin
    private final MainshockCut.Flags flags = new MainshockCut.Flags();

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
    public Integer call() throws IOException {
        checkWindow();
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
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        FitInput chosen = FitInput.of(
                job.catalog(),
                Optional.ofNullable(flags.mainshock)
                        .map(name -> MainshockCut.of(job.catalog(), name, flags.radiusKm, startDays, endDays, err)),
                startDays,
                endDays,
                etas);
        SequenceFile sequence = chosen.sequence();
        chosen.choices().forEach(err::println);
        CatalogOptions.warn(chosen.warnings(), err);
        Optional<TemporalEtas> temporal =
                etas ? Optional.of(temporalEtas(sequence, chosen.window())) : Optional.empty();
        BayesianEstimator bayesian = job.estimators().get(SequenceFit.POSTERIOR) instanceof BayesianEstimator set
                ? set
                : BayesianEstimator.DEFAULTS;
        SequenceFit fit = SequenceFit.of(
                sequence.lagsDays(),
                chosen.window(),
                Objects.requireNonNullElse(sequence.mainshockMagnitude(), 0.0),
                bayesian.prior(),
                bayesian.splitDays(),
                job.seed());
        List<String> ofFit = fit.estimates(SequenceFit.LAWS, OmoriLaw.OMORI_UTSU.label()).stream()
                .filter(row -> row.parameter().equals("c") && !etas && !chosen.spansShock())
                .flatMap(row -> LaterShock.warningOfMany(TableValues.orNaN(row.value())).stream())
                .toList();
        CatalogOptions.warn(ofFit, err);
        SequencePage page = new SequencePage(
                input,
                fit,
                temporal,
                chosen.choices(),
                Stream.concat(chosen.warnings().stream(), ofFit.stream()).toList());
        report.write(
                () -> chosen.cut()
                        .map(own -> page.of(own.vicinity(), own.minMagnitude()))
                        .orElseGet(page::ofLags),
                err);
        chosen.cut().ifPresent(own -> own.facts().forEach(fact -> AlignedTable.wrap(json ? err : out, "", fact)));
        if (json) {
            out.println(FitJson.of(fit, temporal));
        } else {
            FitSummary.print(fit, temporal, chosen.spansShock(), out);
        }
        return 0;
    }

    private TemporalEtas temporalEtas(SequenceFile sequence, LagWindow window) {
        Double mainshock = sequence.mainshockMagnitude();
        if (mainshock == null || Arrays.stream(sequence.magnitudes()).anyMatch(Double::isNaN)) {
            throw new UserError(input + ": --etas needs "
                    + (mainshock == null
                            ? "the mainshock's magnitude. Add a row at lag 0 that gives it."
                            : "every event's magnitude. --min-magnitude leaves out the events that have none."));
        }
        return TemporalEtas.of(
                sequence.lagsDays(),
                sequence.magnitudes(),
                mainshock,
                window,
                new FitProgress(
                        sequence.rowsBetween(0, window.endDays()).length,
                        spec.commandLine().getErr()));
    }

    private void checkWindow() {
        Double radiusKm = flags.radiusKm;
        if (radiusKm != null) {
            Require.that(flags.mainshock != null, "--radius-km", "needs --mainshock");
            Require.positive("--radius-km", radiusKm);
        }
        if (startDays != null) {
            Require.atLeast("--start-days", startDays, 0);
        }
        if (endDays != null) {
            Require.positive("--end-days", endDays);
            Require.that(startDays == null || startDays < endDays, "--end-days", "must be after --start-days");
        }
    }
}
