package org.aftershock.partition.linking;

import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.selection.WindowRule;

/** Links each event that lies in a shadow to the largest event that casts one on it. */
public final class WindowLinker {
    private WindowLinker() {}

    public static Linked link(SpreadCatalog catalog, WindowRule rule) {
        return Linked.of(ParentSearch.run(catalog, rule.shadow(), rule::sees)
                .map((slice, found) -> Links.of(found.events(), found.parentRows(), found.parents())));
    }
}
