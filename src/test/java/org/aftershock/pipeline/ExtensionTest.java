package org.aftershock.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Column;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Table;
import org.aftershock.engine.LocalEngine;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.Bin;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.EstimatorResult;
import org.aftershock.files.LocalLocation;
import org.aftershock.ingest.FileSource;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.job.Methods;
import org.aftershock.numeric.Measured;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.stacking.FamilyRule;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;
import org.aftershock.selection.LinkRow;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stage, a selection and an estimator, each added with one class and one entry in a list. */
public class ExtensionTest {
    @TempDir
    Path folder;

    /** Counts the events from some magnitude up. */
    public static final class CountStage implements Stage<CountStage.Keys> {
        public record Keys(
                @Key("The least magnitude to count") double countFrom) {
            public static final Keys DEFAULTS = new Keys(0);
        }

        @Table(name = "toy_count", about = "")
        public record Count(@Column("") long events) {}

        @Override
        public Outline outline() {
            return Outline.of("count", "ingest").withKeys(Keys.class);
        }

        @Override
        public Keys settings(Job job) {
            return job.keys(Keys.class);
        }

        @Override
        public List<Class<? extends Record>> tables() {
            return List.of(Count.class);
        }

        @Override
        public StageResult run(Keys keys, StageContext context) throws IOException {
            assertThatThrownBy(() -> context.table(LinkRow.class)).hasMessageContaining("does not need");
            double least = keys.countFrom;
            long count = IngestedCatalog.of(context)
                    .events()
                    .aggregate(
                            (part, events) -> Arrays.stream(events.magnitudes())
                                    .filter(m -> m >= least)
                                    .count(),
                            Long::sum);
            return new StageResult(
                    context.staging().writeSmall(List.of(new Count(count)), List.of()), List.of(), "counted");
        }

        @Override
        public List<MethodSentence> describe(ReportData data, Provenance provenance) {
            return List.of(MethodSentence.of(
                    "We counted " + (long) data.rows(Count.class).most(Count::events) + " events."));
        }
    }

    /** Makes every event a child of the first. */
    public record FirstEvent(
            @Key("How long the first event is followed") double followDays) implements Selection {
        public static final FirstEvent DEFAULTS = new FirstEvent(1);
        static final Method<Selection> METHOD = Method.<Selection>of(
                        "first-event",
                        FirstEvent.class,
                        "their following the first event",
                        new Citation("A toy paper."))
                .writing(List.of(Parent.class));

        @Table(name = "toy_parent", about = "")
        public record Parent(@Column("") String eventId) {}

        @Override
        public Linked link(DistributedCatalog catalog, String name, long end, long seed) {
            Events first =
                    Events.concat(catalog.events().collect()).inTimeOrder().pick(new int[] {0});
            return new Linked() {
                @Override
                public Parts<Links> links() {
                    return toFirst(catalog.events(), first);
                }

                @Override
                public List<Record> rows() {
                    return List.of(new Parent(first.ids().get(0)));
                }
            };
        }

        private static Parts<Links> toFirst(Parts<Events> blocks, Events first) {
            return blocks.map((part, events) -> Links.of(
                    events,
                    Arrays.stream(events.times())
                            .mapToInt(time -> time > first.times()[0] ? 0 : -1)
                            .toArray(),
                    first));
        }

        @Override
        public FamilyRule family(int output) {
            return new FamilyRule(m -> followDays, 1, false, true);
        }
    }

    /** Writes the size of each stack, times a factor. */
    public record StackSize(@Key("The factor") double factor) implements Estimator {
        public static final StackSize DEFAULTS = new StackSize(1);
        static final Method<Estimator> METHOD =
                Method.<Estimator>of("size", StackSize.class, "counting alone").writing(List.of(Size.class));

        @Table(name = "toy_size", about = "")
        public record Size(@Column("") double scaled) implements Serializable {}

        @Override
        public String model() {
            return "none";
        }

        @Override
        public EstimatorResult estimate(String name, Bin bin) {
            return new EstimatorResult(
                    model(),
                    List.of(
                            new Size(factor * bin.mainshocks().aftershocks()),
                            bin.key(name).estimate(model(), "p", Measured.bare(1), null, null)),
                    null);
        }
    }

    private static final Stages STAGES = stages();

    private static Stages stages() {
        Methods methods = new Methods(
                with(Methods.BUILT_IN.selections(), FirstEvent.METHOD),
                with(Methods.BUILT_IN.estimators(), StackSize.METHOD));
        return new Stages(methods, with(Stages.of(methods).analysis(), new CountStage()));
    }

    @Test
    void theirKeysTablesReuseAndReportTextWork() throws IOException {
        // An event of M 3 on each of ten days, and one of M 4 on the eleventh.
        Files.write(
                folder.resolve("in.csv"),
                IntStream.rangeClosed(0, 11)
                        .mapToObj(day -> day == 0
                                ? "id,time,latitude,longitude,mag"
                                : "e" + day + ",2020-01-" + (10 + day) + "T00:00:00Z,1,1," + (day == 11 ? 4 : 3))
                        .toList());
        Output first = run(RunOptions.of(STAGES));
        assertThat(first.rows(CountStage.Count.class)).containsExactly(new CountStage.Count(11));
        assertThat(first.rows(FirstEvent.Parent.class)).containsExactly(new FirstEvent.Parent("e1"));
        assertThat(first.rows(StackSize.Size.class)).containsExactly(new StackSize.Size(2 * 3));
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains(
                        "We counted 11 events.",
                        "their following the first event (follow of 3 days)",
                        "A toy paper.",
                        "counting alone (factor &#61; 2)");

        Output recounted = run(RunOptions.of(STAGES), "count_from=3.5");
        assertThat(repeated(recounted)).containsExactly("count", "report");
        assertThat(recounted.rows(CountStage.Count.class)).containsExactly(new CountStage.Count(1));
        assertThat(repeated(run(RunOptions.of(STAGES), "count_from=3.5", "estimators.size.factor=5")))
                .containsExactly("estimate", "report");
        assertThat(repeated(run(RunOptions.of(STAGES), "count_from=3.5", "selections.first-event.follow_days=5")))
                .containsExactly("select", "stack", "estimate", "fits", "report");

        assertThat(run(RunOptions.of(STAGES).until("count")).manifest().stages())
                .extracting(Manifest.Stage::name)
                .containsExactly("ingest", "count");
        assertThat(folder.resolve("out/toy_size")).doesNotExist();
        assertThatThrownBy(() -> run(RunOptions.of(STAGES), "count_form=1"))
                .hasMessageContaining("Did you mean 'count_from'");
    }

    private Output run(RunOptions options, String... settings) throws IOException {
        Job job = JobFile.parse(
                        "{catalog: {min_magnitude: 3}, selections: {first-event: {follow_days: 3}}, estimators: {size: {factor: 2}}}")
                .set(List.of(settings))
                .job(STAGES.schema());
        return Pipeline.runOn(
                job,
                engine -> FileSource.probe(engine, List.of(LocalLocation.of(folder.resolve("in.csv"))), job.catalog()),
                LocalLocation.of(folder.resolve("out")),
                options,
                scratch -> new LocalEngine());
    }

    private static List<String> repeated(Output output) {
        return output.manifest().stages().stream()
                .filter(stage -> !stage.reused())
                .map(Manifest.Stage::name)
                .toList();
    }

    private static <T> List<T> with(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
