package org.aftershock.stage.groups;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Records;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Wording;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.groups.CommonCompleteness;
import org.aftershock.estimate.groups.Contrasts;
import org.aftershock.estimate.groups.GroupContrast;
import org.aftershock.estimate.groups.GroupRow;
import org.aftershock.estimate.groups.GroupSample;
import org.aftershock.estimate.groups.Grouping;
import org.aftershock.estimate.groups.InGroup;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.report.GroupText;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.estimate.Caveats;
import org.aftershock.stage.estimate.EstimateSettings;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.stage.stack.StackStage;
import org.aftershock.stage.stack.StoredStack;

/** Fits each group's stacks as a run on its mainshocks alone would, and compares the groups. */
public final class GroupsStage implements Stage<GroupsStage.GroupSettings> {
    public static final String NAME = "groups";

    private static final Citation FROHLICH = new Citation(
            "Frohlich, C. (1992). Triangle diagrams: ternary graphs to display similarity and diversity of earthquake focal mechanisms. Phys. Earth Planet. Inter. 75, 193–198.");
    private static final Citation HOLM = new Citation(
            "Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scand. J. Statist. 6, 65–70.");

    /** A task compares at most about so many groups. */
    private static final int GROUPS_PER_COMPARER = 32;

    /** All that the groups' tables depend on, besides the stacks. */
    public record GroupSettings(GroupKeys.Ways ways, EstimateSettings estimate) {}

    /** One selection's output under one grouping. */
    private record Plan(Job.NamedSelection selection, Grouping grouping, GroupTask.Division division) {
        String output() {
            return division.analysis().selection();
        }
    }

    private record Comparer(int division, Contrasts contrasts, int share, int shares) implements Serializable {}

    @Override
    public Outline outline() {
        return Outline.of(NAME, StackStage.NAME).withKeys(GroupKeys.class);
    }

    @Override
    public GroupSettings settings(Job job) {
        return new GroupSettings(job.keys(GroupKeys.class).groups(), EstimateSettings.of(job));
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(
                GroupRow.class,
                InGroup.OfEstimates.class,
                InGroup.OfScaling.class,
                InGroup.OfRates.class,
                GroupContrast.class);
    }

    @Override
    public boolean isEnabled(GroupSettings settings, StageContext context) {
        return !settings.ways.equals(GroupKeys.Ways.DEFAULTS);
    }

    @Override
    public void checkCatalog(GroupSettings settings, StageContext context) throws IOException {
        if (!settings.ways.depthKm().isEmpty()) {
            DistributedCatalog.Extent extent = IngestedCatalog.of(context).extent();
            if (extent.withoutDepth() == extent.events()) {
                throw new UserError(
                        "groups.depth_km is set, but the catalog gives no depths. Remove that key, or name the depth column with catalog.columns.");
            }
        }
        if (settings.ways.faulting() != null
                && !IngestedCatalog.files(context)
                        .aggregate((part, file) -> EventRow.styles(file).bytes().length > 0, Boolean::logicalOr)) {
            throw new UserError(
                    "groups.faulting is set, but no event of the catalog has a focal mechanism. Remove that key, or name a table's strike, dip and rake with catalog.columns.");
        }
    }

    @Override
    public List<MethodSentence> describe(ReportData data, Provenance provenance) {
        List<String> keys = data.rows(GroupRow.class).stream()
                .map(GroupRow::grouping)
                .distinct()
                .toList();
        return List.of(new MethodSentence(
                "The mainshocks were also divided by " + String.join(" and by ", Lists.map(keys, GroupText::subject))
                        + (keys.contains(Grouping.FAULTING) ? ", the styles being those of Frohlich" : "")
                        + ". Groups were compared by Omori-Utsu fits to stacks matched in mainshock magnitude and completeness, with mainshocks resampled in "
                        + CommonCompleteness.BLOCKS
                        + " blocks of time, and with Holm's allowance for the number of comparisons.",
                keys.contains(Grouping.FAULTING) ? List.of(FROHLICH, HOLM) : List.of(HOLM)));
    }

    @Override
    public StageResult run(GroupSettings settings, StageContext context) throws IOException {
        EstimateSettings estimate = settings.estimate;
        List<Grouping> groupings = settings.ways.groupings();
        Observation observation = estimate.stack().observation(context);
        GroupedEvents events = new GroupedEvents(groupings, observation.completeness(), context);
        List<Plan> plans = plans(estimate, groupings, events);
        List<GroupTask> tasks = new ArrayList<>();
        for (int number = 0; number < plans.size(); number++) {
            for (StoredStack.BinFiles bin :
                    StoredStack.BinFiles.of(plans.get(number).output(), context)) {
                tasks.addAll(GroupTask.of(
                        number,
                        bin,
                        plans.get(number).division,
                        context.engine().taskBytes() / 5));
            }
        }
        tasks.sort(Comparator.comparing(GroupTask::source, StoredStack.BinFiles.LARGEST_FIRST));
        List<GroupTask.Outcome> fitted = List.of();
        List<GroupContrast> contrasts = List.of();
        if (!tasks.isEmpty()) {
            Parts<GroupTask.Outcome> outcomes = context.engine()
                    .tasks(tasks)
                    .zip(events.byTask(tasks, observation.bins()), (part, task, members) -> task.run(members))
                    .keep();
            fitted = outcomes.map((part, outcome) -> outcome.withoutSamples()).collect();
            contrasts = Contrasts.judged(compare(plans, outcomes, context.engine()));
        }
        Zones zones = settings.ways.region();
        List<String> warnings = new ArrayList<>(
                zones == null
                        ? List.of()
                        : Lists.map(Wording.JOB.of(zones.overlaps()), text -> "groups.region: " + text + "."));
        List<Record> rows = new ArrayList<>(contrasts);
        Caveats caveats = new Caveats(context);
        for (int number = 0; number < plans.size(); number++) {
            int division = number;
            Plan plan = plans.get(number);
            GroupTables tables = new GroupTables(
                    plan.grouping,
                    plan.division.analysis(),
                    Lists.where(fitted, outcome -> outcome.division() == division));
            rows.addAll(tables.rows(row -> caveats.noted(row, plan.selection.rule())));
            warnings.addAll(tables.warnings());
        }
        return new StageResult(
                context.staging().writeSmall(rows, tables()),
                warnings,
                Prose.format(
                        "%,d groups in %,d stacks, %,d contrasts",
                        groupings.stream().mapToInt(Grouping::size).sum(),
                        fitted.stream()
                                .mapToInt(outcome -> outcome.fits().size())
                                .sum(),
                        contrasts.size()));
    }

    private static List<Plan> plans(EstimateSettings settings, List<Grouping> groupings, GroupedEvents events) {
        OmoriUtsuEstimator omori =
                OmoriUtsuEstimator.among(settings.estimators().values());
        List<Plan> plans = new ArrayList<>();
        for (int k = 0; k < groupings.size(); k++) {
            for (Job.NamedSelection selection : settings.stack().selections()) {
                for (String output : selection.outputs()) {
                    Analysis analysis = Records.with(settings.analysis(selection, output), "sensitivity", false);
                    plans.add(new Plan(
                            selection,
                            groupings.get(k),
                            new GroupTask.Division(
                                    k, groupings.get(k).size(), analysis, omori, events.minMagnitude(k))));
                }
            }
        }
        return plans;
    }

    /** Each task gets the samples of all groups of its division, and makes a share of the comparisons. */
    private static List<GroupContrast> compare(List<Plan> plans, Parts<GroupTask.Outcome> outcomes, Engine engine) {
        List<Comparer> comparers = new ArrayList<>();
        for (int number = 0; number < plans.size(); number++) {
            Plan plan = plans.get(number);
            GroupTask.Division division = plan.division;
            Contrasts contrasts = new Contrasts(
                    plan.grouping.key(),
                    plan.grouping.names(),
                    plan.output(),
                    division.minMagnitude(),
                    division.omori().background(),
                    division.analysis().resamples(),
                    division.analysis().seed());
            int shares =
                    Math.min(Math.max(1, engine.cores() / plans.size()), 1 + division.groups() / GROUPS_PER_COMPARER);
            for (int share = 0; share < shares; share++) {
                comparers.add(new Comparer(number, contrasts, share, shares));
            }
        }
        int[] divisions = comparers.stream().mapToInt(Comparer::division).toArray();
        Parts<List<Map<Integer, GroupSample>>> samples =
                outcomes.exchange(divisions.length, (part, outcome, outbox) -> {
                    for (int target : Rows.where(divisions.length, k -> divisions[k] == outcome.division())) {
                        outbox.send(target, outcome.samples());
                    }
                });
        return Lists.flatMap(
                engine.tasks(comparers)
                        .zip(
                                samples,
                                (part, comparer, bins) -> comparer.contrasts.of(
                                        Lists.of(
                                                comparer.contrasts.names().size(),
                                                group -> bins.stream()
                                                        .map(bin -> bin.getOrDefault(group, GroupSample.EMPTY))
                                                        .reduce(GroupSample.EMPTY, GroupSample::plus)),
                                        comparer.share,
                                        comparer.shares))
                        .collect(),
                rows -> rows);
    }
}
