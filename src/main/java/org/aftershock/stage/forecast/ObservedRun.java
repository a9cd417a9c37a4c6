package org.aftershock.stage.forecast;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.forecast.RegionalModel;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.store.Output;

/** What a finished run observed, read without Spark. */
public final class ObservedRun {
    private ObservedRun() {}

    /** The prior for a mainshock, from the run's sequences before it. The completeness is the run's, unless those events contradict it. */
    public static RegionalModel prior(Output output, long before, double magnitude, double depthKm) throws IOException {
        Events events = EventRow.read(output, all -> all.where(i -> all.times()[i] < before));
        if (events.size() == 0) {
            throw Problem.PRIOR_HAS_NO_EVENTS.refusal(output.folder().toString());
        }
        SortedMap<Instant, Double> steps = new TreeMap<>();
        output.rows(Completeness.PeriodRow.class)
                .forEach(period -> steps.put(
                        Objects.requireNonNullElse(period.start(), Time.instant(-Time.FOREVER)), period.magnitude()));
        MagnitudeCounts counts = MagnitudeCounts.of(events);
        boolean contradicted = !steps.isEmpty() && !CompletenessCheck.holds(Completeness.steps(steps), counts);
        RegionalModel model = RegionalModel.of(
                output.folder().name(),
                events,
                steps.isEmpty() || contradicted ? Completeness.estimated(counts) : Completeness.steps(steps),
                Math.min(before, end(JobFile.commonKeys(output.manifest()), events.times()[events.size() - 1])),
                magnitude,
                depthKm);
        List<Warning> warnings = new ArrayList<>(model.warnings());
        if (contradicted) {
            warnings.add(Problem.PRIOR_LESS_COMPLETE.warning(output.folder().name()));
        }
        return new RegionalModel(model.model(), model.sequences(), warnings);
    }

    /** The job's {@code catalog.end}, or else the given last event. */
    static long end(Job.CommonKeys job, long last) {
        Instant stated = job.catalog().end();
        return stated == null ? last : Time.micros(stated);
    }
}
