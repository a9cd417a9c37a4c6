package org.aftershock.estimate;

import java.io.Serializable;
import java.util.List;

/** A way to measure decay. Each is a settings record, named in {@link Estimators}. */
public interface Estimator extends Serializable {
    /** The model whose p and K in {@code estimates} make this estimator's p(M) and α. */
    String model();

    /**
     * Measures one bin. The name is this estimator's in the job. Throws {@code NoEstimate} if nothing can be said.
     */
    Finding estimate(String name, Bin bin);

    /** The rows that need all bins, which come in rising order. */
    default List<Record> combine(String selection, String name, List<BinResult> bins) {
        return Trend.rows(selection, name, bins);
    }
}
