package org.aftershock.stage.select;

import java.io.IOException;
import java.io.Serializable;
import org.aftershock.catalog.Completeness;
import org.aftershock.engine.Parts;
import org.aftershock.job.Job;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.partition.linking.Links;
import org.aftershock.selection.clusters.ClusterMeasures;
import org.aftershock.selection.clusters.ClusterRow;
import org.aftershock.selection.clusters.ClusterTotals;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.store.Staging;
import org.aftershock.store.parquet.Written;

/** One selection's rows of {@code clusters}, once written, and their sums. */
record WrittenClusters(Written written, ClusterTotals totals) implements Serializable {
    static WrittenClusters of(StageContext context, Job.NamedSelection selection, Parts<Links> links)
            throws IOException {
        Staging staging = context.staging();
        Completeness completeness = Completeness.estimated(IngestedCatalog.magnitudes(context));
        return ClusterBlock.gather(context.engine(), links)
                .aggregate(
                        (part, block) -> {
                            ClusterMeasures measures =
                                    new ClusterMeasures(block, selection.rule().clusters());
                            Written written = Written.NOTHING;
                            for (String output : selection.outputs()) {
                                written = written.plus(staging.write(
                                        ClusterRow.class,
                                        SelectStage.path(output, part),
                                        out -> measures.write(output, out)));
                            }
                            return new WrittenClusters(written, measures.totals(completeness));
                        },
                        (a, b) -> new WrittenClusters(a.written.plus(b.written), a.totals.plus(b.totals)));
    }
}
