package org.aftershock.estimate;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.aftershock.contract.Lists;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/**
 * What one estimator found in one bin: rows of any table, and any further value that its own {@code combine} needs
 * across the bins.
 */
public record EstimatorResult(
        String model, List<Record> rows, @Nullable Serializable handedOn) implements Serializable {
    public EstimatorResult {
        rows = List.copyOf(rows);
    }

    /** This parameter of the estimator's main model, if it has a value. */
    Optional<Measured> estimate(String parameter) {
        return estimate(model, parameter);
    }

    Optional<Measured> estimate(String ofModel, String parameter) {
        return row(ofModel, parameter).map(Estimate::measured);
    }

    Optional<Estimate> row(String ofModel, String parameter) {
        return Lists.first(TableValues.rowsOf(Estimate.class, rows), row -> holds(row, ofModel, parameter));
    }

    /** The same with the main model's p changed, if it has a value. */
    public EstimatorResult withP(UnaryOperator<Estimate> change) {
        UnaryOperator<Record> changed =
                row -> row instanceof Estimate p && holds(p, model, "p") ? change.apply(p) : row;
        return new EstimatorResult(model, Lists.map(rows, changed), handedOn);
    }

    private static boolean holds(Estimate row, String model, String parameter) {
        return row.model().equals(model) && row.parameter().equals(parameter) && row.value() != null;
    }
}
