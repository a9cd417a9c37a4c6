package org.aftershock.stage.etas;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Wording;
import org.aftershock.etas.EtasFit;
import org.aftershock.etas.EtasProblem;
import org.aftershock.etas.EtasSettings;
import org.aftershock.etas.NoFit;
import org.aftershock.etas.table.EtasBackgroundRow;
import org.aftershock.etas.table.EtasCountRow;
import org.aftershock.etas.table.EtasEarlyRow;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasKernelRow;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasScoreRow;
import org.aftershock.etas.table.EtasSensitivityRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasSymptomRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.job.Job;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.NumberText;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.stage.stack.StackKeys;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Written;
import org.jspecify.annotations.Nullable;

/** Fits the ETAS model, which needs no selection, and gives the verdict on whether p depends on magnitude. */
public final class EtasStage implements Stage<EtasStage.EtasStageSettings> {
    public static final String NAME = "etas";

    private static final long MOST_EVENTS_UNASKED = 2_000_000;
    private static final Citation OGATA = new Citation(
            "Ogata, Y. (1998). Space-time point-process models for earthquake occurrences. Ann. Inst. Statist. Math. 50, 379–402, doi:10.1023/A:1003403601725.");
    private static final Citation HELMSTETTER = new Citation(
            "Helmstetter, A., Kagan, Y. Y. and Jackson, D. D. (2006). Comparison of short-term and time-independent earthquake forecast models"
                    + " for southern California. Bull. Seismol. Soc. Am. 96, 90–106, doi:10.1785/0120050067.");

    /** All that the fit depends on, besides the events. */
    public record EtasStageSettings(
            EtasSettings etas,
            CompletenessSetting completeness,
            @Nullable Instant end,
            @Nullable OutageSetting outages,
            @Nullable StudyRegion region,
            Bins bins,
            long seed) {}

    @Override
    public Outline outline() {
        return Outline.of(NAME, IngestStage.NAME).withKeys(EtasKeys.class);
    }

    @Override
    public EtasStageSettings settings(Job job) {
        CatalogSettings catalog = job.catalog();
        return new EtasStageSettings(
                job.keys(EtasKeys.class).etas(),
                catalog.effectiveCompleteness(),
                catalog.end(),
                catalog.outages(),
                catalog.region(),
                job.keys(StackKeys.class).bins(),
                job.seed());
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(
                EtasVerdictRow.class,
                EtasSetupRow.class,
                EtasParameterRow.class,
                EtasSensitivityRow.class,
                EtasSymptomRow.class,
                EtasEventRow.class,
                EtasScoreRow.class,
                EtasKernelRow.class,
                EtasCountRow.class,
                EtasBackgroundRow.class,
                EtasEarlyRow.class);
    }

    @Override
    public boolean isEnabled(EtasStageSettings settings, StageContext context) throws IOException {
        if (settings.etas.enabled() == EtasSettings.Switch.IF_POSSIBLE
                && IngestedCatalog.of(context).extent().events() > MOST_EVENTS_UNASKED) {
            context.say("ETAS is not fitted to over 2 million events unless asked for. Add --set etas.enabled=true.");
            return false;
        }
        return settings.etas.enabled() != EtasSettings.Switch.FALSE;
    }

    /** A fit that the job did not ask for fails with a verdict that says why, and leaves the other results standing. */
    @Override
    public StageResult run(EtasStageSettings settings, StageContext context) throws IOException {
        MagnitudeCounts magnitudes = IngestedCatalog.magnitudes(context);
        List<Outages.OutageRow> outages = context.rows(Outages.OutageRow.class);
        EtasProblem problem = new EtasProblem(
                settings.etas,
                settings.completeness.of(magnitudes),
                magnitudes.step(),
                IngestedCatalog.end(context, settings.end),
                OutageSetting.leftOut(settings.outages, outages),
                settings.region,
                settings.bins,
                settings.seed);
        Staging staging = context.staging();
        try {
            EtasFit fit = EtasFit.of(IngestedCatalog.of(context), problem, context::say);
            Written events = fit.events()
                    .aggregate(
                            (part, block) -> staging.write(EtasEventRow.class, TableFolder.part(part), block),
                            Written::plus);
            return new StageResult(
                    events.plus(staging.writeSmall(fit.rows(), List.of())),
                    Lists.concat(
                            Wording.COMMAND_LINE.of(Lists.concat(
                                    CompletenessCheck.warnings(settings.completeness, magnitudes),
                                    OutageSetting.warnings(settings.outages, outages))),
                            fit.warnings()),
                    fit.summary());
        } catch (NoFit none) {
            if (settings.etas.enabled() != EtasSettings.Switch.IF_POSSIBLE) {
                throw none;
            }
            String reason = String.valueOf(none.getMessage());
            return new StageResult(
                    staging.writeSmall(List.of(EtasVerdictRow.unjudged(reason)), List.of()),
                    List.of(reason),
                    "not fitted");
        }
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        List<MethodSentence> sentences = new ArrayList<>();
        data.rows(EtasSetupRow.class).any().ifPresent(setup -> {
            sentences.add(MethodSentence.of(
                    "A space-time ETAS model (after Ogata 1998) with a " + setup.background()
                            + " background was fitted by maximum likelihood to "
                            + NumberText.count(setup.targets()) + " events of M ≥ "
                            + NumberText.magnitude(setup.minMagnitude())
                            + ", with p constant, linear in the parent's magnitude, and free in bins of it.",
                    OGATA));
            if (setup.gap() != null) {
                sentences.add(MethodSentence.of(
                        "Times at which M − " + NumberText.magnitude(setup.gap())
                                + " − 0.75 log10(days) after an event of magnitude M exceeded that threshold (Helmstetter et al. 2006) were left out of"
                                + " the likelihood, and the expected aftershocks of the events missed then were added to its kernel.",
                        HELMSTETTER));
            }
        });
        if (data.rows(EtasVerdictRow.class).stream().anyMatch(row -> row.singlePSlope() != null)) {
            sentences.add(MethodSentence.of(
                    "The fitted slope of p was corrected for the slope that a single p gives in simulated catalogs with faults, swarms"
                            + " and uneven aftershock zones, by regression on the fit's parameters and residuals."));
        }
        return sentences;
    }
}
