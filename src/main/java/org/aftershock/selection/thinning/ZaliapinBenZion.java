package org.aftershock.selection.thinning;

import org.aftershock.catalog.MinDistance;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Key;
import org.aftershock.contract.Method;
import org.aftershock.contract.Require;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.selection.Linked;
import org.aftershock.selection.Selection;

/**
 * Zaliapin and Ben-Zion's (2020) declustering by thinning. An event is background with a probability that compares its
 * nearest-neighbor proximity with the one that it would have in catalogs without clustering.
 */
public record ZaliapinBenZion(
        @Key("The weight w of the earlier event's magnitude in the proximity")
        double w,

        @Key("The exponent d of distance") double fractalDimension,

        @Key("log10 of the proximity, in years and km, above which an event joins the pool that is shuffled")
        double log10Eta0,

        @Key("Added to log10 of every event's probability of being background")
        double alpha0,

        @Key("The number of shuffled catalogs; the paper uses 100")
        int shuffles,

        @Key(
                "Shorter distances count as this, km; auto is half the step to which the later event's year rounds its coordinates")
        MinDistance minDistanceKm)
        implements Selection {
    public static final Method<Selection> METHOD = Method.<Selection>of(
            "zaliapin-ben-zion",
            ZaliapinBenZion.class,
            "the nearest-neighbor thinning of Zaliapin and Ben-Zion (2020)",
            new Citation(
                    "Zaliapin, I. and Ben-Zion, Y. (2020). Earthquake declustering using the nearest-neighbor approach in space-time-magnitude domain. J. Geophys. Res. Solid Earth 125, e2018JB017120. doi:10.1029/2018JB017120"));

    public static final ZaliapinBenZion DEFAULTS = new ZaliapinBenZion(0, 1.6, -1, 0, 16, MinDistance.AUTO);

    public ZaliapinBenZion {
        Require.within("w", w, 0, 5);
        Require.within("fractal_dimension", fractalDimension, 0.1, 5);
        Require.within("log10_eta0", log10Eta0, -20, 20);
        Require.within("alpha0", alpha0, -10, 10);
        Require.within("shuffles", shuffles, 1, 1000);
    }

    @Override
    public Linked link(DistributedCatalog catalog, String name, long end, long seed) {
        return ThinnedLinks.of(catalog, name, this, seed);
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public Clusters clusters() {
        return Clusters.TREES;
    }
}
