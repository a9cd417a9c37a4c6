package org.aftershock.stage.estimate;

import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.model.ratestate.RateState;

/** The job keys that the estimate stage adds. */
public record EstimateKeys(
        @Key("Intervals") BootstrapKeys bootstrap,
        @Key("The null test") NullTestKeys nullTest,

        @Key("Measure the slope of p(M) again under other choices")
        boolean sensitivity,

        @Key("The rate-and-state model whose cv is fitted to p(M)")
        RateState rateState) {
    public static final EstimateKeys DEFAULTS =
            new EstimateKeys(BootstrapKeys.DEFAULTS, NullTestKeys.DEFAULTS, true, RateState.DEFAULTS);

    /** The resampling of mainshocks behind the intervals. */
    public record BootstrapKeys(
            @Key("Resamples of each bin's mainshocks; 0 gives likelihood errors, which are too small")
            int resamples) {
        public static final BootstrapKeys DEFAULTS = new BootstrapKeys(200);

        public BootstrapKeys {
            Require.that(
                    resamples == 0 || (resamples >= 20 && resamples <= 100_000),
                    "resamples",
                    "must be 0, or from 20 to 100000, not " + resamples);
        }
    }

    /** The comparison with simulated catalogs that have a single p. */
    public record NullTestKeys(
            @Key("Simulated catalogs to compare the slope of p(M) with; 39 can show a trend at 2.5%")
            int surrogates) {
        public static final NullTestKeys DEFAULTS = new NullTestKeys(0);

        public NullTestKeys {
            Require.within("surrogates", surrogates, 0, 10_000);
        }
    }
}
