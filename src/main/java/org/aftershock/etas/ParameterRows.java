package org.aftershock.etas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aftershock.contract.Notes;
import org.aftershock.contract.TableValues;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/** The rows of {@code etas_parameters} for one model. Errors are the likelihood's, with the background taken as known. */
final class ParameterRows {
    static final String SUPERCRITICAL = "cascades would not die out, so this fit cannot be simulated far ahead";

    private static final List<EtasParameter> ORDER = List.of(
            EtasParameter.MU_PER_DAY,
            EtasParameter.K,
            EtasParameter.ALPHA,
            EtasParameter.C,
            EtasParameter.P,
            EtasParameter.P_SLOPE,
            EtasParameter.TAU,
            EtasParameter.D,
            EtasParameter.GAMMA,
            EtasParameter.RHO);

    private final EtasData data;
    private final ModelVariant.Fitted fit;
    private final ExponentBins bins;
    private final double[][] covariance;

    ParameterRows(EtasData data, ModelVariant.Fitted fit, ExponentBins bins) {
        this.data = data;
        this.fit = fit;
        this.bins = bins;
        covariance = fit.covariance();
    }

    List<EtasParameterRow> rows() {
        List<EtasParameterRow> rows = new ArrayList<>();
        String model = fit.model().name();
        for (EtasParameter parameter : ORDER) {
            if (parameter == EtasParameter.P && model.equals(ModelVariant.P_BY_BIN)) {
                IntStream.range(0, bins.lows().length).forEach(bin -> rows.add(estimate(parameter.index() + bin, bin)));
            } else if (parameter != EtasParameter.P_SLOPE || model.equals(ModelVariant.P_SLOPE)) {
                rows.add(estimate(parameter.index(), -1));
            }
        }
        rows.add(branching());
        rows.add(row("log_likelihood", -1, Measured.bare(fit.likelihood().value()), null));
        rows.add(row("targets", -1, Measured.bare((double) data.fitted().targets()), null));
        return rows;
    }

    /** The interval is symmetric in the coordinate, and cut at its bounds. */
    private EtasParameterRow estimate(int index, int bin) {
        EtasParameter parameter = EtasParameter.at(index);
        double coordinate = fit.point().coordinates()[index];
        double value = parameter.value(coordinate);
        if (fit.model().held().contains(index)) {
            return row(
                    parameter.label(),
                    bin,
                    Measured.bare(
                            Double.isFinite(value)
                                    ? Double.parseDouble(String.format(Locale.ROOT, "%.12g", value))
                                    : value),
                    EtasParameterRow.HELD);
        }
        if (fit.isOnBound(index)) {
            return row(
                    parameter.label(),
                    bin,
                    Measured.bare(value),
                    Double.isInfinite(value) ? "infinite: the decay is not cut off" : "rests on a bound of the search");
        }
        double error = Math.sqrt(covariance[index][index]);
        double from = parameter.value(Math.max(parameter.leastCoordinate(), coordinate - Measured.Z_95 * error));
        double to = parameter.value(Math.min(parameter.mostCoordinate(), coordinate + Measured.Z_95 * error));
        double slope = Math.abs(parameter.value(coordinate + 1e-7) - value) / 1e-7;
        return row(
                parameter.label(),
                bin,
                new Measured(value, slope * error, Math.min(from, to), Math.max(from, to)),
                !(error < 2 * parameter.longestStep())
                        ? "the data hardly constrain it"
                        : parameter == EtasParameter.P_SLOPE
                                ? "a rough catalog raises it: publish the slope and interval of etas_verdict"
                                : null);
    }

    private EtasParameterRow branching() {
        double ratio = fit.point().branchingRatio(data.law);
        double[] slopes = new double[covariance.length];
        slopes[EtasParameter.K.index()] = ratio;
        ParameterVector moved =
                fit.point().with(EtasParameter.ALPHA, fit.point().get(EtasParameter.ALPHA) + 1e-6);
        slopes[EtasParameter.ALPHA.index()] = (moved.branchingRatio(data.law) - ratio) / 1e-6;
        return row(
                "branching_ratio",
                -1,
                Measured.logNormal(ratio, Math.sqrt(Matrices.dot(slopes, Matrices.times(covariance, slopes)))),
                ratio < 1 ? null : SUPERCRITICAL);
    }

    /** The bin is −1 for a value that holds for all magnitudes. */
    private EtasParameterRow row(String parameter, int bin, Measured measured, @Nullable String note) {
        return new EtasParameterRow(
                fit.model().name(),
                parameter,
                bin < 0 ? null : bins.lows()[bin],
                TableValues.finite(measured.value()),
                TableValues.finite(measured.stdError()),
                TableValues.finite(measured.low()),
                TableValues.finite(measured.high()),
                Notes.join(
                        fit.converged() ? null : "the search did not converge",
                        note,
                        bin < 0 ? null : EtasParameterRow.BIN_CAUTION),
                bin < 0 || bin + 1 == bins.lows().length ? null : bins.lows()[bin + 1],
                bin < 0 ? null : bins.centres()[bin],
                null,
                null);
    }
}
