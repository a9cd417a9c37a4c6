package org.aftershock.etas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.TableValues;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.likelihood.KernelResiduals;
import org.aftershock.etas.table.EtasSensitivityRow;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The model with a slope, as other analysts might set it up.
 *
 * @param growing with c growing with magnitude, for missed events that the gaps do not describe
 * @param early with a law of their own for the late lags, at which small events imitate a patchy background
 * @param dominant with its own p for an earthquake that holds much of the evidence, if there is one
 */
record SlopeChoices(ModelVariant.Fitted growing, ModelVariant.Fitted early, ModelVariant.@Nullable Fitted dominant) {
    /** One bin of magnitude dominates if it holds this share of the evidence on the slope. */
    private static final double DOMINANT = 1 / 3.0;

    /** The models to fit. The counts are each bin's direct aftershocks. */
    static List<ModelVariant> models(KernelGrid grid, ModelVariant sloped, double[] aftershocks) {
        List<ModelVariant> models = new ArrayList<>(List.of(
                sloped.freeing("c growing with magnitude", EtasParameter.C_GROWTH),
                new ModelVariant(
                        "the first " + KernelResiduals.LATE_DAYS + " days alone",
                        sloped.point().brokenAt(KernelResiduals.LATE_DAYS),
                        sloped.held(),
                        sloped.window())));
        dominantBin(grid.excesses(), aftershocks).ifPresent(bin -> {
            double[] coordinates = Arrays.copyOf(sloped.point().coordinates(), EtasParameter.P.index() + 2);
            coordinates[coordinates.length - 1] = sloped.point().get(EtasParameter.P);
            models.add(new ModelVariant(
                    "parents from M " + TableValues.plain(grid.edges()[bin]) + " with their own p",
                    new ParameterVector(coordinates, new double[] {grid.excesses()[bin]}),
                    sloped.held(),
                    sloped.window()));
        });
        return models;
    }

    /** The fits of {@link #models}. */
    static SlopeChoices of(List<ModelVariant.Fitted> fits) {
        return new SlopeChoices(fits.get(0), fits.get(1), fits.size() > 2 ? fits.get(2) : null);
    }

    /** It need not be the top bin: the largest event may be deep, or come too late to have aftershocks in the catalog. */
    static OptionalInt dominantBin(double[] m, double[] aftershocks) {
        double mean = Matrices.dot(aftershocks, m) / Arrays.stream(aftershocks).sum();
        double[] leverage = Vectors.of(m.length, bin -> aftershocks[bin] * Math.pow(m[bin] - mean, 2));
        double least = DOMINANT * Arrays.stream(leverage).sum();
        return IntStream.range(0, m.length)
                .filter(bin -> m[bin] > mean && leverage[bin] > least)
                .findFirst();
    }

    List<EtasSensitivityRow> rows(ModelVariant.Fitted sloped) {
        return Stream.of(Stream.of(sloped, growing, early), Stream.ofNullable(dominant))
                .flatMap(fits -> fits)
                .map(fit -> new EtasSensitivityRow(
                        fit.equals(sloped) ? "as fitted" : fit.model().name(),
                        fit.point().get(EtasParameter.P_SLOPE),
                        TableValues.finite(fit.stdError(EtasParameter.P_SLOPE)),
                        fit.converged() ? null : "the search did not converge"))
                .toList();
    }
}
