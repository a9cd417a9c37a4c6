package org.aftershock.partition.stacking;

import java.io.Serializable;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;

/** The most rows that a selection's stacks may have, and the setting that would make them fewer. */
public record RowLimit(String selection, long rows) implements Serializable {
    void check(long found, String remedy) {
        if (found > rows) {
            throw new UserError(Prose.format(
                    "The stacks of %s would have more than %,d rows. %s, raise catalog.min_magnitude, or allow more with stacks.max_rows_per_event.",
                    selection, rows, remedy));
        }
    }
}
