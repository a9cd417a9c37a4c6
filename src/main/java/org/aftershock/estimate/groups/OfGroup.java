package org.aftershock.estimate.groups;

import org.aftershock.contract.OfSelection;

/** A row that belongs to one group of one selection's mainshocks. */
public interface OfGroup extends OfSelection {
    String GROUPING = "The way of dividing the mainshocks: depth_km, region, faulting or period";
    String NAME = "The group";

    String grouping();

    String groupName();

    default boolean sameGrouping(OfGroup other) {
        return sameSelection(other) && grouping().equals(other.grouping());
    }

    default boolean sameGroup(OfGroup other) {
        return sameGrouping(other) && groupName().equals(other.groupName());
    }
}
