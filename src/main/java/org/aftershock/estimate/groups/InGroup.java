package org.aftershock.estimate.groups;

import java.util.Optional;
import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Scaling;

/** The row of another table, as found for one group alone. */
public sealed interface InGroup<R extends Record & OfSelection> extends OfGroup {
    R row();

    @Override
    default String selection() {
        return row().selection();
    }

    /** Empty for a table that is not kept by group. */
    static Optional<Record> of(String grouping, String name, Record row) {
        if (row instanceof Estimate estimate) {
            return Optional.of(new OfEstimates(grouping, name, estimate));
        }
        if (row instanceof Scaling scaling) {
            return Optional.of(new OfScaling(grouping, name, scaling));
        }
        return row instanceof Rate rate ? Optional.of(new OfRates(grouping, name, rate)) : Optional.empty();
    }

    @Table(name = "group_estimates", about = "The rows of estimates, for each group's mainshocks alone.")
    record OfEstimates(
            @Column(GROUPING) String grouping, @Column(NAME) String groupName, Estimate row)
            implements InGroup<Estimate> {}

    @Table(name = "group_scaling", about = "The rows of scaling, for each group's mainshocks alone.")
    record OfScaling(
            @Column(GROUPING) String grouping, @Column(NAME) String groupName, Scaling row)
            implements InGroup<Scaling> {}

    @Table(
            name = "group_rates",
            about =
                    "The rows of rates, for each group's mainshocks alone: those of omori, or else of the first estimator.")
    record OfRates(
            @Column(GROUPING) String grouping, @Column(NAME) String groupName, Rate row) implements InGroup<Rate> {}
}
