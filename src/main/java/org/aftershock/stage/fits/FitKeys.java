package org.aftershock.stage.fits;

import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.estimate.fit.NoEstimate;

/** The job keys that the fits stage adds. */
public record FitKeys(@Key("The fit of each sequence") SequenceFits sequenceFits) {
    public static final FitKeys DEFAULTS = new FitKeys(SequenceFits.DEFAULTS);

    /** Which sequences are fitted. The range of lags and the background are those of the estimator omori. */
    public record SequenceFits(
            @Key("Whether to write sequence_fits") boolean enabled,

            @Key("The fewest aftershocks that a sequence needs in the range of omori's fit")
            int minAftershocks) {
        public static final SequenceFits DEFAULTS = new SequenceFits(true, NoEstimate.FEWEST_AFTERSHOCKS);

        public SequenceFits {
            Require.atLeast("min_aftershocks", minAftershocks, 3);
        }
    }
}
