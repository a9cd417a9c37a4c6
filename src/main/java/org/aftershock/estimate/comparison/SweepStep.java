package org.aftershock.estimate.comparison;

import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

/** One step of a sweep: a start in days, or a least magnitude relative to the mainshock's. */
record SweepStep(String sweep, @Nullable Double value) {
    static final SweepStep NONE = new SweepStep("none", null);

    /** 0.001 to 1.78 days, four to a decade. */
    static final List<SweepStep> STARTS = IntStream.rangeClosed(0, 13)
            .mapToObj(k -> new SweepStep("start", Math.pow(10, k / 4.0 - 3)))
            .toList();

    /** From the deepest level up by one unit, in tenths. */
    static List<SweepStep> magnitudes(double deepest) {
        return IntStream.rangeClosed(0, 10)
                .mapToObj(k -> new SweepStep("magnitude", Magnitudes.rounded(k / 10.0 - deepest)))
                .toList();
    }

    double at() {
        return TableValues.orNaN(value);
    }
}
