package org.aftershock.model;

import java.io.Serializable;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Events;

/** A branching model of seismicity with its settings. The same settings and seed give the same catalog. */
public interface Simulator extends Serializable {
    /** Every model at its defaults, by the name that users give. */
    static SortedMap<String, Simulator> all() {
        return new TreeMap<>(Map.of("etas", Etas.DEFAULTS, "self-similar", SelfSimilarModel.DEFAULTS));
    }

    /** The mean number of direct aftershocks of a triggered event, over all lags and distances. */
    double branchingRatio();

    /**
     * Simulates a catalog.
     *
     * @param events the exact size wanted: the catalog ends early if the span holds more, and the background rate is
     *     raised if it holds fewer
     * @param epicentres if there are any, background events are drawn around them, in place of the background's layout
     */
    Simulation simulate(long seed, OptionalInt events, Events epicentres);

    default Simulation simulate(long seed, OptionalInt events) {
        return simulate(seed, events, Events.NONE);
    }
}
