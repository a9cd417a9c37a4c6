package org.aftershock.etas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.estimate.table.TableValues;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.EtasPoint;
import org.aftershock.etas.kernel.Gap;
import org.aftershock.etas.table.EtasSensitivityRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;

/**
 * Whether p depends on magnitude. The interval spans the slopes under every reasonable choice, and adds to each end the
 * likelihood's error and the error of the model itself. A trend is claimed only if that interval excludes zero.
 */
final class SlopeVerdict {
    /** The root mean square of the slope's error on simulated catalogs that break the model's assumptions. */
    static final double MODEL_ERROR = 0.005;

    /** The largest events get a p of their own, as one more choice, if they hold this share of the evidence. */
    private static final double DOMINANT = 1 / 3.0;

    /**
     * Where the background is patchier than its smoothed estimate, the many small events mimic it with long-lived
     * aftershocks, which lowers their p and fakes a trend. Freeing the lags after this removes that.
     */
    private static final int EARLY_DAYS = 30;

    private static final String EARLY = "the first " + EARLY_DAYS + " days alone";

    /** On simulated catalogs with a smooth background, the early slope lies within this of the fitted one. */
    private static final double PATCHY = 0.03;

    private final EtasModel.Fitted sloped;
    private final List<EtasModel.Fitted> choices;
    private final List<String> doubts;

    /** Any doubt leaves the slope unjudged. */
    SlopeVerdict(EtasModel.Fitted sloped, List<EtasModel.Fitted> choices, List<String> doubts) {
        this.sloped = sloped;
        this.choices = choices;
        this.doubts = doubts;
    }

    /** The model with a slope, as other analysts might set it up. The counts are each bin's direct aftershocks. */
    static List<EtasModel> choices(EtasData data, EtasModel sloped, double[] aftershocks) {
        List<EtasModel> choices = new ArrayList<>();
        for (Gap gap : data.otherGaps()) {
            if (data.exposures.get(data.withGap(gap)).targets() > data.fitted().targets() / 4) {
                choices.add(
                        new EtasModel("gaps with G = " + gap.g(), sloped.point(), sloped.held(), data.withGap(gap)));
            }
        }
        choices.add(sloped.freeing("c growing with magnitude", EtasParameter.C_GROWTH));
        choices.add(new EtasModel(EARLY, sloped.point().brokenAt(EARLY_DAYS), sloped.held(), sloped.window()));
        double[] m = data.grid.excesses();
        double mean = Matrices.dot(aftershocks, m) / Arrays.stream(aftershocks).sum();
        double[] leverage = IntStream.range(0, m.length)
                .mapToDouble(bin -> aftershocks[bin] * Math.pow(m[bin] - mean, 2))
                .toArray();
        int top = m.length - 1;
        if (leverage[top] > DOMINANT * Arrays.stream(leverage).sum()) {
            double[] coordinates = Arrays.copyOf(sloped.point().coordinates(), EtasParameter.P.index() + 2);
            coordinates[coordinates.length - 1] = sloped.point().get(EtasParameter.P);
            choices.add(new EtasModel(
                    "the largest event with its own p",
                    new EtasPoint(coordinates, new double[] {m[top]}),
                    sloped.held(),
                    sloped.window()));
        }
        return choices;
    }

    List<Record> rows() {
        List<Record> rows = new ArrayList<>(List.of(verdict()));
        Stream.concat(Stream.of(sloped), choices.stream())
                .forEach(fit -> rows.add(new EtasSensitivityRow(
                        fit.equals(sloped) ? "as fitted" : fit.model().name(),
                        slope(fit),
                        TableValues.finite(fit.stdError(EtasParameter.P_SLOPE)),
                        fit.converged() ? null : "the search did not converge")));
        return rows;
    }

    private EtasVerdictRow verdict() {
        double slope = slope(sloped);
        double error = sloped.stdError(EtasParameter.P_SLOPE);
        if (!doubts.isEmpty() || !(error > 0)) {
            return EtasVerdictRow.unjudged("This catalog cannot tell whether p depends on magnitude: "
                    + (doubts.isEmpty() ? "the data do not constrain the slope" : String.join("; ", doubts)) + ".");
        }
        DoubleSummaryStatistics slopes = Stream.concat(Stream.of(sloped), choices.stream())
                .mapToDouble(SlopeVerdict::slope)
                .summaryStatistics();
        double margin = Measured.Z_95 * Math.hypot(error, MODEL_ERROR);
        double low = slopes.getMin() - margin;
        double high = slopes.getMax() + margin;
        // An end that prints as zero does not exclude it.
        boolean trend = low >= 0.0005 || high <= -0.0005;
        String range = String.format(Locale.ROOT, "(95%% interval %.3f to %.3f)", low, high);
        String conclusion = trend
                ? String.format(
                        Locale.ROOT,
                        "p %s with magnitude: its slope is %.3f per unit %s.",
                        slope > 0 ? "rises" : "falls",
                        slope,
                        range)
                : String.format(
                        Locale.ROOT,
                        "No trend of p with magnitude is shown: its slope is %.3f per unit %s.",
                        slope,
                        range);
        String text = conclusion
                + (!trend && Math.abs(slope) > margin
                        ? " The fitted slope does not survive other reasonable choices."
                        : "")
                + patchiness(slope)
                + String.format(
                        Locale.ROOT,
                        " This comes from the ETAS likelihood, which needs no selection of mainshocks. The interval spans the slopes under"
                                + " other choices (%s), which run from %.3f to %.3f, and adds the likelihood's error of %.4f and a model"
                                + " error of %.3f, measured on simulated catalogs.",
                        choices.stream().map(fit -> fit.model().name()).collect(Collectors.joining(", ")),
                        slopes.getMin(),
                        slopes.getMax(),
                        error,
                        MODEL_ERROR);
        return new EtasVerdictRow(text.replace("-0.000", "0.000"), trend, slope, low, high);
    }

    private String patchiness(double slope) {
        return choices.stream()
                .filter(fit -> fit.model().name().equals(EARLY) && slope - slope(fit) > PATCHY)
                .map(fit -> String.format(
                        Locale.ROOT,
                        " Quote the interval and not the fitted slope: %s give %.3f, a sign that a patchy background has raised it.",
                        EARLY,
                        slope(fit)))
                .findFirst()
                .orElse("");
    }

    private static double slope(EtasModel.Fitted fit) {
        return fit.point().get(EtasParameter.P_SLOPE);
    }
}
