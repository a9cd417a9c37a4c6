package org.aftershock.etas;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.Tiling;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.likelihood.ParentSummary;
import org.aftershock.etas.likelihood.Smoothing;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the maximum in rounds. A round summarises every event's possible parents at the latest parameters, and searches
 * on that summary, smoothing the background between steps. The first rounds are coarse. The last is one whose summary
 * was made close to its own maximum.
 */
final class EtasSearch {
    private static final int COARSE_ROUNDS = 2;
    private static final int MOST_ROUNDS = 6;
    private static final int MOST_SMOOTHINGS = 12;

    /** The background has settled once smoothing it again moves ln L by less than this per target. */
    private static final double SETTLED = 0.002;

    static final int MOST_EVALUATIONS = 60;

    /** A summary serves for parameters this close to its own, as the squared distance in errors per target. */
    private static final double CLOSE = 0.01;

    private final EtasData data;
    private final EtasProblem problem;
    private final Consumer<String> progress;
    private @Nullable Parts<Smoothing> smoothing;
    private Parts<double[]> background;
    private Parts<double[]> guesses;
    private ModelVariant constant;
    private ModelVariant sloped;

    /** The two models at their maxima, and the likelihood that they maximise. */
    record Maximum(
            CatalogLikelihood likelihood,
            ModelVariant.Fitted constant,
            ModelVariant.Fitted sloped,
            Parts<double[]> bandwidthsKm) {}

    EtasSearch(EtasData data, EtasProblem problem, Consumer<String> progress) {
        this.data = data;
        this.problem = problem;
        this.progress = progress;
        double uniform = 1 / data.areaKm2;
        guesses = data.targets.map((k, tile) -> new double[0]);
        smoothing = problem.settings().background() == EtasSettings.BackgroundKind.SMOOTHED ? smoothing(data) : null;
        // From a uniform start, triggering would take over the background's shape and give it back only slowly.
        background = smoothing == null
                ? data.targets.map((k, tile) -> filled(tile.flags().length, uniform))
                : Smoothing.densities(smoothing, data.targets.map((k, tile) -> filled(tile.flags().length, 1)))
                        .keep();
        constant = start(data, problem.settings().fixed().values());
        sloped = constant.freeing(ModelVariant.P_SLOPE, EtasParameter.P_SLOPE);
    }

    Maximum run() {
        ParentSummary.Precision fine = ParentSummary.Precision.forSize(data.count);
        for (int round = 1; ; round++) {
            boolean coarse = round <= COARSE_ROUNDS;
            ParameterVector anchor = sloped.point();
            Parts<ParentSummary> summaries = summarise(coarse ? fine.coarser() : fine, round);
            List<ModelVariant.Fitted> fits;
            if (coarse) {
                sloped = likelihood(summaries)
                        .maximise(List.of(sloped), round == 1 ? 6 : 3)
                        .get(0)
                        .model();
                if (smoothing != null) {
                    settle(
                            round == 1 ? likelier(smoothing, summaries) : smoothing,
                            summaries,
                            round == 1 ? 1 : MOST_SMOOTHINGS);
                }
                if (round == COARSE_ROUNDS) {
                    constant = likelihood(summaries)
                            .maximise(List.of(constant.at(sloped.point().with(EtasParameter.P_SLOPE, 0))), 4)
                            .get(0)
                            .model();
                }
            } else {
                fits = likelihood(summaries).maximise(List.of(constant, sloped), MOST_EVALUATIONS);
                constant = fits.get(0).model();
                sloped = fits.get(1).model();
                boolean close =
                        distance(anchor, fits.get(1)) < CLOSE * data.fitted().targets();
                if (close || round == MOST_ROUNDS) {
                    List<ModelVariant.Fitted> found = Lists.map(
                            fits,
                            fit -> new ModelVariant.Fitted(fit.model(), fit.likelihood(), close && fit.converged()));
                    return new Maximum(likelihood(summaries), found.get(0), found.get(1), bandwidths());
                }
            }
            progress.accept(Prose.format(
                    "  round %d: p %.3f, fitted slope %.3f",
                    round, sloped.point().get(EtasParameter.P), sloped.point().get(EtasParameter.P_SLOPE)));
        }
    }

    private CatalogLikelihood likelihood(Parts<ParentSummary> summaries) {
        return new CatalogLikelihood(data, summaries, background);
    }

    private Parts<ParentSummary> summarise(ParentSummary.Precision precision, int round) {
        List<EtasData.Tabulation> models = (round <= COARSE_ROUNDS ? Stream.of(sloped) : Stream.of(sloped, constant))
                .map(model -> data.tabulation(model.point(), EtasData.FITTED))
                .toList();
        MinDistance.ByYear minDistance = data.minDistance;
        long seed = Texts.hashOf(problem.seed() + "/" + round);
        Parts<ParentSummary> summaries = data.tiles
                .zip(
                        background.zip(guesses, (k, density, guess) -> List.of(density, guess)),
                        (k, tile, both) -> ParentSummary.of(
                                tile,
                                Lists.map(models, EtasData.Tabulation::tables),
                                both.get(0),
                                both.get(1),
                                minDistance,
                                precision,
                                seed))
                .keep();
        guesses = summaries.map((k, summary) -> summary.intensities());
        return summaries;
    }

    /** The wide or the narrow kernels, whichever predict each event better from the others. Takes their background. */
    private Parts<Smoothing> likelier(Parts<Smoothing> wide, Parts<ParentSummary> summaries) {
        Parts<Smoothing> narrow = wide.map((k, tile) -> tile.narrowed());
        List<Parts<double[]>> both = List.of(smoothed(wide, summaries), smoothed(narrow, summaries));
        double[] values = Vectors.of(
                both,
                density -> new CatalogLikelihood(data, summaries, density)
                        .evaluate(List.of(sloped))
                        .get(0)
                        .value());
        background = both.get(values[1] > values[0] ? 1 : 0);
        sloped = likelihood(summaries).maximise(List.of(sloped), 2).get(0).model();
        return values[1] > values[0] ? narrow : wide;
    }

    /** Smooths and searches in turn. */
    private void settle(Parts<Smoothing> tiles, Parts<ParentSummary> summaries, int turns) {
        smoothing = tiles;
        double before = likelihood(summaries).evaluate(List.of(sloped)).get(0).value();
        for (int turn = 0; turn < turns; turn++) {
            background = smoothed(tiles, summaries);
            ModelVariant.Fitted fit =
                    likelihood(summaries).maximise(List.of(sloped), 2).get(0);
            sloped = fit.model();
            if (Math.abs(fit.likelihood().value() - before)
                    < SETTLED * data.fitted().targets()) {
                return;
            }
            before = fit.likelihood().value();
        }
    }

    /** The weights come from the model with a slope, so that the background absorbs no trend that a single p would miss. */
    private Parts<double[]> smoothed(Parts<Smoothing> tiles, Parts<ParentSummary> summaries) {
        EtasData.Tabulation model = data.tabulation(sloped.point(), EtasData.FITTED);
        return Smoothing.densities(
                        tiles,
                        likelihood(summaries).tiles().map((k, tile) -> tile.backgroundProbabilities(model.tables())))
                .keep();
    }

    private Parts<double[]> bandwidths() {
        return smoothing != null
                ? smoothing.map((k, tile) -> tile.bandwidthsKm())
                : data.targets.map((k, tile) -> filled(tile.flags().length, Double.NaN));
    }

    private static Parts<Smoothing> smoothing(EtasData data) {
        Engine.Shared<Tiling> tiling = data.engine.share(data.tiling);
        long end = data.window().end();
        MinDistance.ByYear minDistance = data.minDistance;
        return data.tiles
                .zip(
                        data.targets,
                        (k, tile, targets) ->
                                Smoothing.of(tile, targets, EtasData.FITTED, end, tiling.get(), minDistance))
                .keep();
    }

    /** Usual values, under which half of the events are triggered. */
    private static ModelVariant start(EtasData data, Map<EtasParameter, Double> fixed) {
        double alpha = fixed.getOrDefault(EtasParameter.ALPHA, 0.6);
        ParameterVector point = new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0])
                .with(
                        EtasParameter.MU_PER_DAY,
                        0.4 * data.fitted().targets() / data.fitted().days())
                .with(EtasParameter.K, 0.6 / data.law.branchingRatio(1, alpha))
                .with(EtasParameter.ALPHA, alpha)
                .with(EtasParameter.C, 0.001)
                .with(EtasParameter.P, 1.05)
                .with(EtasParameter.D, Math.pow(10, data.grid.minMagnitude() - 3.3))
                .with(EtasParameter.GAMMA, 0.5)
                .with(EtasParameter.RHO, 0.5);
        Set<Integer> held = new HashSet<>(Set.of(EtasParameter.P_SLOPE.index(), EtasParameter.C_GROWTH.index()));
        for (Map.Entry<EtasParameter, Double> parameter : fixed.entrySet()) {
            point = point.with(parameter.getKey(), parameter.getValue());
            held.add(parameter.getKey().index());
        }
        return new ModelVariant(ModelVariant.CONSTANT_P, point, held, EtasData.FITTED);
    }

    private static double distance(ParameterVector from, ModelVariant.Fitted to) {
        double[] step = Vectors.of(from.coordinates().length, k -> to.point().coordinates()[k] - from.coordinates()[k]);
        return Matrices.dot(step, Matrices.times(to.likelihood().information(), step));
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
