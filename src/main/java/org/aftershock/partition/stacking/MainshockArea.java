package org.aftershock.partition.stacking;

import java.io.Serializable;
import java.util.List;
import org.aftershock.catalog.Region;
import org.aftershock.contract.Key;
import org.jspecify.annotations.Nullable;

/** Where mainshocks may lie. Their aftershocks count wherever they are, and events outside still disqualify others. */
public record MainshockArea(
        @Key("Mainshocks must lie in this box") @Nullable Region region,
        @Key("Boxes in which no mainshock is taken") List<Region> exclude,

        @Key("Mainshocks must be no deeper, km; those of unknown depth are left out") @Nullable
        Double maxDepthKm)
        implements Serializable {
    public static final MainshockArea DEFAULTS = new MainshockArea(null, List.of(), null);

    boolean contains(double latitude, double longitude, double depthKm) {
        for (Region box : exclude) {
            if (box.contains(latitude, longitude)) {
                return false;
            }
        }
        return (region == null || region.contains(latitude, longitude))
                && (maxDepthKm == null || depthKm <= maxDepthKm);
    }
}
