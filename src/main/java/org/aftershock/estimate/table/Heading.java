package org.aftershock.estimate.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.estimate.sample.Measured;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.estimate.sample.Window;
import org.jspecify.annotations.Nullable;

/** What all rows of one estimator in one bin share. The top of an open bin is +∞. */
public record Heading(
        String selection, double binLow, double binHigh, String estimator, long mainshocks, double aftershocks) {
    public Estimate estimate(
            String model, String parameter, Measured measured, @Nullable Window window, @Nullable String note) {
        return new Estimate(
                selection,
                binLow,
                Cells.finite(binHigh),
                estimator,
                model,
                parameter,
                Cells.finite(measured.value()),
                Cells.finite(measured.stdError()),
                Cells.finite(measured.low()),
                Cells.finite(measured.high()),
                window == null ? null : window.startDays(),
                window == null ? null : window.endDays(),
                mainshocks,
                aftershocks,
                Cells.notes(note, window == null ? null : window.note()));
    }

    /** The fitted rate is NaN where there is none. */
    public List<Rate> rates(String model, List<RateStep> steps, DoubleUnaryOperator fitted) {
        return steps.stream()
                .map(step -> new Rate(
                        selection,
                        binLow,
                        estimator,
                        model,
                        step.lowDays(),
                        step.highDays(),
                        step.centreDays(),
                        Math.rint(step.count() * 1e6) / 1e6,
                        step.exposureDays(),
                        step.rate(),
                        Cells.finite(fitted.applyAsDouble(step.centreDays()))))
                .toList();
    }
}
