package org.aftershock.pipeline;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.job.JobSchema;
import org.aftershock.job.Methods;
import org.aftershock.stage.Stage;
import org.aftershock.stage.compare.CompareStage;
import org.aftershock.stage.estimate.EstimateStage;
import org.aftershock.stage.etas.EtasStage;
import org.aftershock.stage.fits.FitsStage;
import org.aftershock.stage.forecast.ForecastStage;
import org.aftershock.stage.forecast.SequencesStage;
import org.aftershock.stage.groups.GroupsStage;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.stage.report.ReportStage;
import org.aftershock.stage.select.SelectStage;
import org.aftershock.stage.stack.StackStage;
import org.aftershock.store.parquet.Schema;

/**
 * The stages that a run can have, in their order, with the methods that they know.
 *
 * @param analysis the stages before the report
 */
public record Stages(Methods methods, List<Stage<?>> analysis) {
    public static final Stages BUILT_IN = of(Methods.BUILT_IN);

    /** What a job may hold. */
    public static final JobSchema SCHEMA = BUILT_IN.schema();

    public Stages {
        Set<String> earlier = new HashSet<>();
        for (Stage<?> stage : analysis) {
            if (!earlier.containsAll(stage.outline().reads()) || !earlier.add(stage.name())) {
                throw new IllegalArgumentException(
                        stage.name() + " must be listed once, after the stages that it reads");
            }
        }
    }

    public static Stages of(Methods methods) {
        return new Stages(
                methods,
                List.of(
                        new IngestStage(),
                        new EtasStage(),
                        new ForecastStage(),
                        new SequencesStage(),
                        new SelectStage(methods.selections()),
                        new StackStage(),
                        new EstimateStage(methods.estimators()),
                        new FitsStage(),
                        new GroupsStage()));
    }

    public ReportStage report() {
        return new ReportStage(analysis);
    }

    public List<Stage<?>> all() {
        return Lists.concat(analysis, List.of(report(), new CompareStage()));
    }

    public JobSchema schema() {
        return new JobSchema(
                methods, Lists.flatMap(all(), stage -> stage.outline().keys()));
    }

    public List<Class<? extends Record>> tables() {
        return Lists.flatMap(all(), stage -> stage.tables());
    }

    public Set<String> tableNames() {
        return tables().stream().map(type -> Schema.of(type).table()).collect(Collectors.toSet());
    }

    /** The names of every stage. */
    public Set<String> names() {
        return all().stream().map(Stage::name).collect(Collectors.toSet());
    }

    /** The stages that {@code --until} runs: the named one, and all whose tables it reads. */
    public Set<String> until(String name) {
        List<String> choices = Lists.concat(Lists.map(analysis, Stage::name), List.of(ReportStage.NAME));
        if (!choices.contains(name)) {
            throw new UserError("--until: there is no stage '" + name + "'. " + Names.suggest(name, choices));
        }
        return readBy(name).map(Stage::name).collect(Collectors.toSet());
    }

    /** A stage, and those that it needs or uses, directly or not. */
    Stream<Stage<?>> readBy(String name) {
        Stage<?> stage = Lists.first(all(), known -> known.name().equals(name)).orElseThrow();
        return Stream.concat(Stream.of(stage), stage.outline().reads().stream().flatMap(this::readBy));
    }
}
