package org.aftershock.contract;

import java.io.Serializable;

/** A row that belongs to one selection. */
public interface OfSelection extends Serializable {
    String selection();

    default boolean sameSelection(OfSelection other) {
        return selection().equals(other.selection());
    }
}
