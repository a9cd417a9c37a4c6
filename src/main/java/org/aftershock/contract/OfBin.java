package org.aftershock.contract;

/** A row that one estimator made from one bin of mainshock magnitude. */
public interface OfBin extends OfEstimator {
    double binLow();

    default boolean sameBin(OfBin other) {
        return sameAnalysis(other) && binLow() == other.binLow();
    }
}
