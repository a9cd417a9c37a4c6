package org.aftershock.estimate.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.RateStep;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/** The columns that identify the rows of one estimator in one bin. The top of an open bin is +∞. */
public record EstimateKey(
        String selection, double binLow, double binHigh, String estimator, long mainshocks, double aftershocks) {
    public Estimate estimate(
            String model, String parameter, Measured measured, @Nullable LagWindow window, @Nullable String note) {
        return new Estimate(
                selection,
                binLow,
                TableValues.finite(binHigh),
                estimator,
                model,
                parameter,
                TableValues.finite(measured.value()),
                TableValues.finite(measured.stdError()),
                TableValues.finite(measured.low()),
                TableValues.finite(measured.high()),
                window == null ? null : window.startDays(),
                window == null ? null : window.endDays(),
                mainshocks,
                aftershocks,
                Notes.join(note, window == null ? null : window.note()));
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
                        TableValues.finite(fitted.applyAsDouble(step.centreDays()))))
                .toList();
    }
}
