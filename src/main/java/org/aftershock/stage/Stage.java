package org.aftershock.stage;

import java.io.IOException;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.job.Job;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;

/**
 * One step of a run. It reads the tables of the stages that it needs, and writes its own. Each is listed once, in
 * {@code pipeline.Stages}; fingerprints, {@code --until}, the folder's known tables and the reference pages follow.
 *
 * @param <S> a record of all the settings that its tables depend on
 */
public interface Stage<S extends Record> {
    /**
     * A stage's place in a run.
     *
     * @param needs the stages that must have run before it
     * @param uses further stages whose tables it reads if they have run
     * @param keys the records whose components it adds to the top of a job
     */
    record Outline(String name, List<String> needs, List<String> uses, List<Class<? extends Record>> keys) {
        public static Outline of(String name, String... needs) {
            return new Outline(name, List.of(needs), List.of(), List.of());
        }

        public Outline using(List<String> stages) {
            return new Outline(name, needs, stages, keys);
        }

        public Outline withKeys(Class<? extends Record> record) {
            return new Outline(name, needs, uses, List.of(record));
        }

        /** Every stage whose tables it reads. */
        public List<String> reads() {
            return Lists.concat(needs, uses);
        }
    }

    Outline outline();

    default String name() {
        return outline().name();
    }

    /** Takes its settings from the job. It sees no others, so its fingerprint cannot miss one. */
    S settings(Job job);

    /** Every table that it may write. */
    List<Class<? extends Record>> tables();

    /** Whether it takes part in this run. It may read the tables of the stages that it needs. */
    default boolean isEnabled(S settings, StageContext context) throws IOException {
        return true;
    }

    /** Refuses settings that the catalog cannot serve. It is called as soon as the events are read, so that no later work is lost. */
    default void checkCatalog(S settings, StageContext context) throws IOException {}

    /** False if its result depends on more than its settings and the stages that it needs. */
    default boolean isReusable() {
        return true;
    }

    StageResult run(S settings, StageContext context) throws IOException;

    /** What it did, for the report's paragraph on the method. Asked only if it has run. */
    default List<MethodSentence> describe(ReportData data, Provenance provenance) {
        return List.of();
    }

    /** The settings of a stage that has none. */
    record NoSettings() {}
}
