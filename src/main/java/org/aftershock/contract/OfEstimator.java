package org.aftershock.contract;

/** A row that one estimator made from the stacks of one selection. */
public interface OfEstimator extends OfSelection {
    String estimator();

    default boolean sameAnalysis(OfEstimator other) {
        return sameSelection(other) && estimator().equals(other.estimator());
    }
}
