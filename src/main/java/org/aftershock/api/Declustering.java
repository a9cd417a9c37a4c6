package org.aftershock.api;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.CompletenessCheck;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.index.IdIndex;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.partition.linking.ClusterBlock;
import org.aftershock.report.DeclusterPage;
import org.aftershock.report.DeclusterText;
import org.aftershock.report.ReportData;
import org.aftershock.selection.clusters.ClusterTotals;
import org.aftershock.selection.clusters.DeclusteringEffect;

/**
 * A catalog's clusters, and what remains of it when each is reduced to its largest event.
 *
 * @param kept the declustered catalog
 * @param mainshocks for each event of the whole catalog, the row of its cluster's largest event
 * @param roles for each event of the whole catalog
 * @param effect b before and after, and tests of whether the rest is a Poisson process
 * @param statistics the clusters' sizes by the mainshock's magnitude
 * @param remarks clauses on the rule's own findings, such as its threshold
 */
public record Declustering(
        String method,
        Catalog whole,
        Catalog kept,
        int[] mainshocks,
        List<ClusterBlock.Membership> roles,
        DeclusteringEffect effect,
        List<ClusterTotals.StatisticsRow> statistics,
        List<String> remarks,
        List<Warning> warnings)
        implements Result {
    public static final String CLUSTER = "cluster_id";
    public static final String ROLE = "role";

    static Declustering of(Catalog catalog, DeclusterSettings how) {
        Events events = catalog.events();
        CatalogSettings settings = catalog.settings();
        LocalClusters clusters = LocalClusters.of(catalog, how);
        IdIndex index = new IdIndex(events.ids());
        int[] mainshocks = new int[events.size()];
        ClusterBlock.Membership[] roles = new ClusterBlock.Membership[events.size()];
        for (ClusterBlock block : clusters.blocks()) {
            int[] rows = new int[block.events().size()];
            Arrays.setAll(rows, i -> index.rowOf(block.events().ids(), i));
            for (int i = 0; i < rows.length; i++) {
                mainshocks[rows[i]] = rows[block.mainshocks()[i]];
                roles[rows[i]] = block.membership(i);
            }
        }
        Catalog kept = catalog.pick(Rows.where(events.size(), row -> mainshocks[row] == row), "declustered");
        MagnitudeCounts counts = catalog.magnitudeCounts();
        return new Declustering(
                how.method(),
                catalog,
                kept,
                mainshocks,
                List.of(roles),
                DeclusteringEffect.of(
                        events,
                        kept.events(),
                        counts,
                        settings.completenessOf(counts),
                        settings.start(),
                        settings.end(),
                        how.seed()),
                clusters.statistics(Completeness.estimated(counts)),
                clusters.remarks(),
                Lists.concat(
                        clusters.warnings(), CompletenessCheck.warnings(settings.effectiveCompleteness(), counts)));
    }

    /** Writes every event, with its {@code cluster_id} and {@code role}. */
    public void writeRolesCsv(Appendable out) throws IOException {
        OtherColumns own = whole.loaded().others().besides(List.of(CLUSTER, ROLE));
        CatalogCsv.write(whole.events(), own.plus(CLUSTER, clusterIds()).plus(ROLE, roleNames()), out);
    }

    /** For each event of the whole catalog, the id of its cluster's largest event. */
    public Texts clusterIds() {
        return whole.events().ids().pick(mainshocks);
    }

    public Texts roleNames() {
        return Texts.of(Lists.map(roles, Names::of));
    }

    @Override
    public String html(Wording wording) {
        return DeclusterPage.of(
                        whole.source() + ", by " + method,
                        DeclusterText.counts(method, remarks, roles),
                        wording.of(warnings),
                        effect,
                        ReportData.of(Lists.concat(whole.overview(), statistics)),
                        ReportData.of(kept.overview()))
                .html();
    }
}
