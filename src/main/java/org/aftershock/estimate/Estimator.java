package org.aftershock.estimate;

import java.io.Serializable;
import java.util.List;
import org.aftershock.contract.Lists;

/** A way to measure decay. Each is a settings record, with a {@link Method} that is listed in {@code job.Methods}. */
public interface Estimator extends Serializable {
    /** The model whose p and K in {@code estimates} make this estimator's p(M) and α. */
    String model();

    /**
     * Measures one bin. The name is this estimator's in the job. Throws {@code NoEstimate} if nothing can be said.
     */
    EstimatorResult estimate(String name, Bin bin);

    /** Whether a constant background in the stack would pass for slow decay, which its p then warns of. */
    default boolean ignoresBackground() {
        return false;
    }

    /** The rows that need all bins, which come in rising order. */
    default List<Record> combine(String selection, String name, List<BinResult> bins) {
        return Lists.concat(Trend.ofP(selection, name, bins), Trend.ofProductivity(selection, name, bins));
    }
}
