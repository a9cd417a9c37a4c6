package org.aftershock.selection.gardnerknopoff;

import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.stacking.FamilyRule;
import org.aftershock.selection.LimitedReach;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;

/**
 * A rule that visits events by falling magnitude, ties earliest first. An event still unclaimed at its turn is a
 * mainshock, and claims every unclaimed event in its window. Claimed events open no window.
 */
public interface OrderedWindowRule extends Selection {
    double radiusKm(double magnitude);

    double daysAfter(double magnitude);

    double daysBefore(double magnitude);

    @Override
    default Linked link(DistributedCatalog catalog, String name, long end, long seed) {
        return new LimitedReach(
                OrderedLinker.link(catalog, this),
                this::radiusKm,
                catalog.extent().largest());
    }

    @Override
    default FamilyRule family(int output) {
        return new FamilyRule(this::daysAfter, 1, /* allGenerations= */ false, /* onlyIndependent= */ true);
    }

    @Override
    default Clusters clusters() {
        return Clusters.GROUPS;
    }
}
