package org.aftershock.stage.stack;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.Outages;
import org.aftershock.job.Job;
import org.aftershock.partition.stacking.Observation;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.jspecify.annotations.Nullable;

/** All that stacks depend on, besides the links. */
public record StackSettings(
        List<Job.NamedSelection> selections,
        CompletenessSetting completeness,
        @Nullable Instant end,
        @Nullable OutageSetting outages,
        StackKeys keys) {
    public static StackSettings of(Job job) {
        return new StackSettings(
                job.selections(),
                job.catalog().effectiveCompleteness(),
                job.catalog().end(),
                job.catalog().outages(),
                job.keys(StackKeys.class));
    }

    public Observation observation(StageContext context) throws IOException {
        return new Observation(
                completeness.of(IngestedCatalog.magnitudes(context)),
                keys.mainshocks(),
                keys.bins(),
                IngestedCatalog.end(context, end),
                OutageSetting.leftOut(outages, context.rows(Outages.OutageRow.class)));
    }
}
