package org.aftershock.api;

import java.util.List;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.report.SequenceListPage;
import org.aftershock.selection.clusters.ClusterRow;

/** @param largest the clusters of more than one event, those with the most first */
public record SequenceList(String method, Catalog catalog, List<ClusterRow> largest, List<Warning> warnings)
        implements Result {
    /** How many are listed by default. */
    public static final int TOP = 20;

    @Override
    public String html(Wording wording) {
        return SequenceListPage.of(
                        catalog.source() + ", by " + method, largest, wording.of(warnings), catalog.overview())
                .html();
    }
}
