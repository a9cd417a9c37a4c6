package org.aftershock.stage.stack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Completeness.PeriodRow;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Extremes;
import org.aftershock.catalog.LocalCompleteness;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.engine.Parts;
import org.aftershock.job.Job;
import org.aftershock.numeric.Matrices;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.partition.stacking.RowLimit;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.NumberText;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.report.ReportTable;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.stage.select.SelectStage;
import org.aftershock.stage.select.StoredLinks;
import org.aftershock.store.Staging;
import org.aftershock.store.parquet.Written;

/** Turns links into {@code mainshocks} and {@code stacks}. */
public final class StackStage implements Stage<StackSettings> {
    public static final String NAME = "stack";

    /** The share of the mainshocks from which a warning says that they lie where the completeness does not hold. */
    private static final double MANY_MAINSHOCKS = 0.1;

    @Override
    public Outline outline() {
        return Outline.of(NAME, SelectStage.NAME).withKeys(StackKeys.class);
    }

    @Override
    public StackSettings settings(Job job) {
        return StackSettings.of(job);
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(Completeness.PeriodRow.class, MainshockRow.class, StackRow.class, BinRow.class);
    }

    @Override
    public StageResult run(StackSettings settings, StageContext context) throws IOException {
        Observation observation = settings.observation(context);
        Written written = Written.NOTHING;
        List<BinRow> bins = new ArrayList<>();
        List<String> warnings = new ArrayList<>(Wording.COMMAND_LINE.of(
                CompletenessCheck.warnings(settings.completeness(), IngestedCatalog.magnitudes(context))));
        DistributedCatalog.Extent extent = IngestedCatalog.of(context).extent();
        warnings.addAll(lateEnd(extent, observation.end()));
        warnings.addAll(Wording.COMMAND_LINE.of(
                OutageSetting.warnings(settings.outages(), context.rows(Outages.OutageRow.class))));
        LocalCompleteness local = localCompleteness(observation.completeness(), context);
        List<Warning> misplaced = new ArrayList<>();
        if (settings.keys().mainshocks().maxDepthKm() != null && extent.withoutDepth() > 0) {
            if (extent.withoutDepth() == extent.events()) {
                throw new UserError(
                        "mainshocks.max_depth_km is set, but the catalog gives no depths. Remove that key, or name the depth column with catalog.columns.");
            }
            warnings.add(Prose.format(
                    "%,d events have no depth, so mainshocks.max_depth_km bars them from being mainshocks.",
                    extent.withoutDepth()));
        }
        for (Job.NamedSelection selection : settings.selections()) {
            for (String output : selection.outputs()) {
                StackFiles.BinCounts counts =
                        context.engine().inScope(() -> stack(settings, context, selection, output, observation, local));
                written = written.plus(counts.written());
                bins.addAll(
                        counts.rows(output, observation.bins(), selection.rule().draws()));
                misplaced.addAll(whereIncomplete(
                        output,
                        counts,
                        local,
                        observation.completeness().fullestPeriod(IngestedCatalog.magnitudes(context))));
                if (counts.byBin().isEmpty()) {
                    warnings.add(
                            output
                                    + " has no mainshock. Check the completeness, the mainshocks section, the bins and the selection's own limits.");
                }
            }
        }
        warnings.addAll(Wording.COMMAND_LINE.of(misplaced.stream().limit(1).toList()));
        written = written.plus(context.staging()
                .writeSmall(Lists.concat(bins, observation.completeness().rows()), List.of(BinRow.class)));
        return new StageResult(
                context.staging().ensure(written, List.of(MainshockRow.class, StackRow.class)),
                warnings,
                Prose.format(
                        "%,d rows in %d stacks",
                        bins.stream().mapToLong(BinRow::stackRows).sum(), bins.size()));
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        ReportTable<PeriodRow> periods = data.rows(PeriodRow.class);
        return List.of(MethodSentence.of(
                "The completeness magnitude was " + NumberText.magnitude(periods.least(PeriodRow::magnitude))
                        + (periods.least(PeriodRow::magnitude) < periods.most(PeriodRow::magnitude)
                                ? " to " + NumberText.magnitude(periods.most(PeriodRow::magnitude)) + ", by period."
                                : ".")));
    }

    private static StackFiles.BinCounts stack(
            StackSettings settings,
            StageContext context,
            Job.NamedSelection selection,
            String output,
            Observation observation,
            LocalCompleteness local)
            throws IOException {
        DistributedCatalog catalog = IngestedCatalog.of(context);
        Staging staging = context.staging();
        Parts<Edges> edges = StoredLinks.edges(context, selection, output);
        RowLimit limit = new RowLimit(
                output, settings.keys().stacks().maxRows(catalog.extent().events()));
        return selection.rule().stack(catalog, selection.outputs().indexOf(output), edges, observation, limit).stream()
                .map(sources -> sources.aggregate(
                        (part, source) -> {
                            try (StackFiles files = new StackFiles(staging, output, observation.bins(), local, part)) {
                                source.emit(files);
                                return files.finish();
                            }
                        },
                        StackFiles.BinCounts::plus))
                .reduce(StackFiles.BinCounts::plus)
                .orElseThrow();
    }

    private static LocalCompleteness localCompleteness(Completeness completeness, StageContext context)
            throws IOException {
        Parts<Events> events = IngestedCatalog.of(context).events();
        double side = LocalCompleteness.cellDegrees(events.aggregate((part, own) -> Extremes.of(own), Extremes::merge)
                .box());
        return events.aggregate(
                        (part, own) -> LocalCompleteness.Counts.of(own, completeness, side),
                        LocalCompleteness.Counts::merge)
                .judged();
    }

    /** The small mainshocks of an incomplete place are missed themselves, so those are counted from a unit above the lowest bin. */
    private static List<Warning> whereIncomplete(
            String output, StackFiles.BinCounts counts, LocalCompleteness local, PeriodRow fullest) {
        double from = Magnitudes.rounded(
                counts.byBin().keySet().stream().mapToDouble(low -> low).min().orElse(0) + 1);
        long[] sums = counts.byBin().entrySet().stream()
                .filter(bin -> Magnitudes.reaches(bin.getKey(), from))
                .map(Map.Entry::getValue)
                .reduce(new long[StackFiles.COUNTS], Matrices::sum);
        long misplaced = sums[StackFiles.WHERE_INCOMPLETE];
        if (misplaced == 0 || (double) misplaced < MANY_MAINSHOCKS * (double) sums[StackFiles.MAINSHOCKS]) {
            return List.of();
        }
        LocalCompleteness.Summary where = local.summary(fullest);
        return List.of(Problem.MAINSHOCKS_WHERE_INCOMPLETE.warning(
                misplaced,
                sums[StackFiles.MAINSHOCKS],
                output,
                from,
                where.worstLatitude(),
                where.worstLongitude(),
                local.advisedMagnitude(fullest),
                fullest.briefStart()));
    }

    /** Time after the data stop would count as time without aftershocks, and steepen every decay. */
    private static List<String> lateEnd(DistributedCatalog.Extent extent, long end) {
        double silentDays = Time.days(end - extent.last());
        return silentDays > Math.max(1, 30 * Time.days(extent.last() - extent.first()) / extent.events())
                ? List.of(Prose.format(
                        "catalog.end is %,.0f days after the last event, and that time counts as observed. If the data stop earlier, set catalog.end to then.",
                        silentDays))
                : List.of();
    }
}
