package org.aftershock.partition.stacking;

import java.io.Serializable;

/**
 * How a rule's links become stacks.
 *
 * @param draws how many parents each event was given; a row weighs one over this
 * @param allGenerations whether a sequence holds all descendants, or the direct children alone
 * @param onlyIndependent whether triggered events are barred from heading a sequence
 */
public record FamilyRule(Duration window, int draws, boolean allGenerations, boolean onlyIndependent)
        implements Serializable {
    /** How long an event of some magnitude can have aftershocks; may be infinite. */
    @FunctionalInterface
    public interface Duration extends Serializable {
        double days(double magnitude);
    }
}
