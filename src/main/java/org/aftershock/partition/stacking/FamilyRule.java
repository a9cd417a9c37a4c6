package org.aftershock.partition.stacking;

import java.io.Serializable;

/**
 * The settings by which a selection's parent-child links are turned into stacks.
 *
 * @param draws how many parents each event was given; a row weighs one over this
 * @param allGenerations whether a sequence holds all descendants, or the direct children alone
 * @param onlyIndependent whether triggered events are barred from being mainshocks
 */
public record FamilyRule(Duration window, int draws, boolean allGenerations, boolean onlyIndependent)
        implements Serializable {
    /** How long an event of some magnitude can have aftershocks; may be infinite. */
    @FunctionalInterface
    public interface Duration extends Serializable {
        double days(double magnitude);
    }

    /** The direct children, however late. */
    public static FamilyRule children(boolean onlyIndependent) {
        return new FamilyRule(magnitude -> Double.POSITIVE_INFINITY, 1, /* allGenerations= */ false, onlyIndependent);
    }
}
