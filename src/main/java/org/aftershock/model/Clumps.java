package org.aftershock.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.aftershock.contract.Key;
import org.aftershock.contract.Require;

/** Patches within an aftershock zone. A parent's first n aftershocks have about √n patches, each centred on one of them. */
public record Clumps(
        @Key("Share of the aftershocks that fall in a patch which an earlier one of the same parent began")
        double share,

        @Key("Standard deviation of the scatter about a patch's centre, km")
        double km)
        implements Serializable {

    public static final Clumps DEFAULTS = new Clumps(0, 0.5);

    public Clumps {
        Require.within("share", share, 0, 1);
        Require.within("km", km, 0, 1000);
    }

    /** The places of one parent's aftershocks, given where they would lie without patches. */
    Supplier<UnitVector> gather(Supplier<UnitVector> places, SplittableRandom random) {
        if (share == 0) {
            return places;
        }
        List<UnitVector> centres = new ArrayList<>();
        long[] drawn = {0};
        return () -> {
            if (drawn[0]++ >= (long) centres.size() * centres.size()) {
                centres.add(places.get());
                return centres.get(centres.size() - 1);
            }
            return random.nextDouble() < share
                    ? centres.get(random.nextInt(centres.size())).scattered(km, random)
                    : places.get();
        };
    }
}
