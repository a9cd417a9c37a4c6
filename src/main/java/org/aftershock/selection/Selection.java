package org.aftershock.selection;

import java.io.Serializable;
import java.util.List;

/**
 * A rule for telling mainshocks from aftershocks. A new one implements {@link WindowRule} or {@link OrderedWindowRule},
 * which say how it can be spread over tasks, and is listed in {@code job.Selections}.
 */
public interface Selection extends Serializable {
    /** The estimators that run on it when the job names none. */
    default List<String> suitedEstimators() {
        return List.of("omori", "power-law", "binned");
    }

    /** Whether aftershocks count from one magnitude whatever their mainshock's, as α needs. */
    default boolean hasOneThreshold() {
        return true;
    }

    /** How many times a stochastic rule draws each parent; 0 for a rule that leaves nothing to chance. */
    default int draws() {
        return 0;
    }

    /** The values that the {@code selection} column takes when the job gives the rule this name. */
    default List<String> outputs(String name) {
        return List.of(name);
    }
}
