package org.aftershock.etas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasSymptomRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.jspecify.annotations.Nullable;

/**
 * Whether p depends on magnitude. A rough catalog raises the fitted slope even where p is one value, so only the excess over the
 * slope that a single p would give is judged. A catalog unlike those of the calibration gets no claim.
 */
final class SlopeVerdict {
    /** An end that prints as zero does not exclude it. */
    private static final double PRINTS_AS_ZERO = 0.0005;

    private final SlopeCalibration calibration = SlopeCalibration.builtIn();
    private final double fitted;
    private final double stdError;
    private final double[] symptoms;
    private final ModelVariant.@Nullable Fitted dominant;
    private final List<String> doubts;
    private final List<String> uncalibrated;
    private final boolean lowAlpha;

    SlopeVerdict(
            ModelVariant.Fitted sloped, Symptom.Fit fit, ModelVariant.@Nullable Fitted dominant, FitWarnings warnings) {
        fitted = sloped.point().get(EtasParameter.P_SLOPE);
        stdError = sloped.stdError(EtasParameter.P_SLOPE);
        symptoms = Stream.of(Symptom.values()).mapToDouble(each -> each.of(fit)).toArray();
        this.dominant = dominant;
        lowAlpha = warnings.hasLowAlpha();
        doubts = warnings.againstSlope().isEmpty()
                        && !(stdError > 0 && Arrays.stream(symptoms).allMatch(Double::isFinite))
                ? List.of("the data do not constrain the slope")
                : warnings.againstSlope();
        uncalibrated = doubts.isEmpty() && warnings.uncalibrated().isEmpty() ? unlike() : warnings.uncalibrated();
    }

    /** The verdict, and the symptoms that it rests on. */
    List<Record> rows() {
        List<Record> rows = new ArrayList<>(List.of(verdict()));
        for (int k = 0; k < symptoms.length; k++) {
            SlopeCalibration.Range range = calibration.ranges().get(k);
            rows.add(new EtasSymptomRow(
                    range.symptom().label(),
                    TableValues.finite(symptoms[k]),
                    range.least(),
                    range.most(),
                    range.symptom().meaning()));
        }
        return rows;
    }

    /** The rows of {@code p-by-bin}, each bin's with the band in which a single p would put it. */
    List<EtasParameterRow> withBand(List<EtasParameterRow> rows, double minMagnitude) {
        List<SinglePBand.Bin> bins =
                rows.stream().flatMap(row -> bin(row, minMagnitude)).toList();
        if (!doubts.isEmpty() || !uncalibrated.isEmpty() || bins.size() < 2) {
            return rows;
        }
        SlopeCalibration.SingleP singleP = calibration.singleP(symptoms, stdError);
        return Lists.map(
                rows,
                row -> bin(row, minMagnitude)
                        .map(bin -> calibration.band().at(bin, bins, singleP))
                        .map(place -> row.withSingleP(place.p() - place.margin(), place.p() + place.margin()))
                        .findFirst()
                        .orElse(row));
    }

    /** Empty unless the row is a bin's p with an error. */
    static Stream<SinglePBand.Bin> bin(EtasParameterRow row, double minMagnitude) {
        return row.magnitude() == null || row.value() == null || row.stdError() == null
                ? Stream.empty()
                : Stream.of(new SinglePBand.Bin(row.magnitude() - minMagnitude, row.value(), row.stdError()));
    }

    private EtasVerdictRow verdict() {
        if (!doubts.isEmpty()) {
            return EtasVerdictRow.unjudged(
                    "This catalog cannot tell whether p depends on magnitude: " + String.join("; ", doubts) + ".");
        }
        if (!uncalibrated.isEmpty()) {
            return EtasVerdictRow.unjudged(
                    "No claim is made on whether p depends on magnitude. The fitted slope is " + number(fitted)
                            + " per unit, but a rough catalog raises that even if p is one value, and by how much is not known here: "
                            + String.join("; ", uncalibrated) + ".",
                    fitted);
        }
        SlopeCalibration.SingleP singleP = calibration.singleP(symptoms, stdError);
        double slope = singleP.trueSlope(fitted);
        double without =
                dominant == null ? slope : singleP.trueSlope(dominant.point().get(EtasParameter.P_SLOPE));
        double low = Math.min(slope, without) - singleP.trueMargin();
        double high = Math.max(slope, without) + singleP.trueMargin();
        boolean trend = low >= PRINTS_AS_ZERO || high <= -PRINTS_AS_ZERO;
        String text = (trend
                        ? "p " + (slope > 0 ? "rises" : "falls") + " with magnitude, beyond what a single p explains:"
                        : "A trend of p with magnitude is not established, nor ruled out:")
                + " the true slope is estimated at " + number(slope) + " per unit (95% interval " + number(low) + " to "
                + number(high)
                + "). The fitted slope is " + number(fitted) + ", and a single p would give " + number(singleP.slope())
                + " here (" + number(singleP.slope() - singleP.margin()) + " to "
                + number(singleP.slope() + singleP.margin()) + ")."
                + (trend && lowAlpha ? " Do not quote this trend before you have followed the warning on alpha." : "")
                + (dominant == null
                        ? ""
                        : " Much of the evidence comes from one size of earthquake, so the interval also allows for "
                                + dominant.model().name() + ".")
                + Prose.format(
                        " Faults, swarms and uneven aftershock zones raise a fitted slope. How much is learned from %,d simulated"
                                + " catalogs, and holds as far as the earth resembles them.",
                        calibration.catalogs());
        return new EtasVerdictRow(
                text,
                trend,
                slope,
                low,
                high,
                fitted,
                singleP.slope(),
                singleP.slope() - singleP.margin(),
                singleP.slope() + singleP.margin());
    }

    /** Clauses that say how this fit differs from all those of the calibration. */
    private List<String> unlike() {
        List<String> clauses = IntStream.of(calibration.outside(symptoms))
                .mapToObj(k -> {
                    SlopeCalibration.Range range = calibration.ranges().get(k);
                    return range.symptom().meaning() + " is " + brief(symptoms[k])
                            + ", and the simulated catalogs of the calibration have " + brief(range.least()) + " to "
                            + brief(range.most())
                            + (range.symptom() == Symptom.TARGETS && symptoms[k] > range.most()
                                    ? " (a higher catalog.min_magnitude leaves fewer)"
                                    : "");
                })
                .toList();
        return clauses.isEmpty() && !calibration.resembles(symptoms)
                ? List.of("hardly any simulated catalog of the calibration shows the values of etas_symptoms together")
                : clauses;
    }

    private static String brief(double value) {
        return Math.abs(value) >= 1000
                ? Prose.format("%,.0f", value)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static String number(double value) {
        return Prose.format("%.3f", value).replace("-0.000", "0.000");
    }
}
