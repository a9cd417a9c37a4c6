package org.aftershock.selection.reasenberg;

import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.linking.Links;
import org.aftershock.partition.stacking.FamilyRule;
import org.aftershock.selection.LimitedReach;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;
import org.jspecify.annotations.Nullable;

/** Reasenberg's (1985) declustering, as his program CLUSTER2000 does it. Every event is linked to its cluster's largest. */
public record Reasenberg(
        @Key("The least look-ahead time, days") double tauMinDays,
        @Key("The greatest look-ahead time, days") double tauMaxDays,

        @Key("The confidence of seeing a cluster's next event within the look-ahead time")
        double probability,

        @Key("The share of the largest event's magnitude by which the cutoff rises in a cluster")
        double xk,

        @Key("The reach of an event, in crack radii") double rfact,
        @Key("The greatest reach, km") double maxRadiusKm,

        @Key("The effective cutoff magnitude; by default the catalog's least") @Nullable
        Double effectiveMinMagnitude)
        implements Selection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "reasenberg",
            Reasenberg.class,
            "the cluster analysis of Reasenberg (1985)",
            new Citation(
                    "Reasenberg, P. (1985). Second-order moment of central California seismicity, 1969–1982. J. Geophys. Res. 90, 5479–5495. doi:10.1029/JB090iB07p05479"));

    public static final Reasenberg DEFAULTS = new Reasenberg(1, 10, 0.95, 0.5, 10, 30, null);

    public Reasenberg {
        Require.positive("tau_min_days", tauMinDays);
        Require.within("tau_max_days", tauMaxDays, tauMinDays, 36_525);
        Require.that(probability > 0 && probability < 1, "probability", "must be above 0 and under 1");
        Require.within("xk", xk, 0, 1);
        Require.positive("rfact", rfact);
        Require.positive("max_radius_km", maxRadiusKm);
        Require.within("effective_min_magnitude", effectiveMinMagnitude, -10, 10);
    }

    @Override
    public Linked link(DistributedCatalog catalog, String name, long end, long seed) {
        double least = effectiveMinMagnitude != null
                ? effectiveMinMagnitude
                : catalog.extent().smallest();
        Parts<Links> links = IndependentGroups.gather(catalog, maxRadiusKm, tauMaxDays)
                .map((part, events) -> Links.of(events, new ReasenbergSweep(this, least, events).parents(), events));
        return new LimitedReach(
                links, magnitude -> maxRadiusKm, catalog.extent().largest());
    }

    @Override
    public FamilyRule family(int output) {
        return FamilyRule.children(/* onlyIndependent= */ true);
    }

    @Override
    public Clusters clusters() {
        return Clusters.GROUPS;
    }
}
