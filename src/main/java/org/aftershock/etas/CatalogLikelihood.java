package org.aftershock.etas;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.Exposure;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.likelihood.KernelResiduals;
import org.aftershock.etas.likelihood.ParentSummary;
import org.aftershock.etas.likelihood.TileLikelihood;
import org.aftershock.numeric.FisherScoring;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;

/** The likelihood of the whole catalog, for one summary of the parents and one background. An evaluation is one job. */
record CatalogLikelihood(EtasData data, Parts<ParentSummary> summaries, Parts<double[]> background) {
    private record Request(EtasData.Tabulation tabulation, int window) implements Serializable {}

    Parts<TileLikelihood> tiles() {
        return summaries
                .zip(data.targets, (k, summary, targets) -> Map.entry(summary, targets))
                .zip(background, (k, both, density) -> new TileLikelihood(both.getKey(), both.getValue(), density));
    }

    /** The log-likelihood of each model at its point, over its window. */
    List<FisherScoring.Evaluation> evaluate(List<ModelVariant> models) {
        List<Request> requests =
                Lists.map(models, model -> new Request(data.tabulation(model.point(), model.window()), model.window()));
        List<FisherScoring.Evaluation> sums = tiles().aggregate(
                        (k, tile) -> Lists.map(
                                requests, request -> tile.evaluate(request.tabulation.tables(), request.window)),
                        (a, b) -> Lists.of(a.size(), k -> plus(a.get(k), b.get(k))));
        return Lists.of(models.size(), k -> {
            Exposure exposure = data.exposures.get(models.get(k).window());
            return lessExpected(
                    sums.get(k), exposure.expected(requests.get(k).tabulation.tables()));
        });
    }

    /** How the targets of the fit depart from the model at a point. */
    KernelResiduals residuals(ParameterVector point) {
        EtasData.Tabulation model = data.tabulation(point, EtasData.FITTED);
        return tiles().aggregate(
                        (k, tile) -> KernelResiduals.of(tile, model.tables(), EtasData.FITTED), KernelResiduals::plus);
    }

    /** Searches for the maximum of each model, with at most so many evaluations. The searches share their jobs. */
    List<ModelVariant.Fitted> maximise(List<ModelVariant> models, int evaluations) {
        List<FisherScoring> searches = Lists.map(models, ModelVariant::search);
        for (int turn = 0; turn < evaluations; turn++) {
            int[] open = Rows.where(models.size(), k -> !searches.get(k).isDone());
            if (open.length == 0) {
                break;
            }
            List<FisherScoring.Evaluation> found = evaluate(Arrays.stream(open)
                    .mapToObj(k -> moved(models.get(k), searches.get(k).trial()))
                    .toList());
            IntStream.range(0, open.length).forEach(k -> searches.get(open[k]).tell(found.get(k)));
        }
        return Lists.of(
                models.size(),
                k -> new ModelVariant.Fitted(
                        moved(models.get(k), searches.get(k).point()),
                        searches.get(k).best(),
                        searches.get(k).hasConverged()));
    }

    private static ModelVariant moved(ModelVariant model, double[] coordinates) {
        return model.at(model.point().at(coordinates));
    }

    private static FisherScoring.Evaluation plus(FisherScoring.Evaluation a, FisherScoring.Evaluation b) {
        return new FisherScoring.Evaluation(
                a.value() + b.value(),
                Matrices.sum(a.gradient(), b.gradient()),
                Matrices.sum(a.information(), b.information()));
    }

    private static FisherScoring.Evaluation lessExpected(FisherScoring.Evaluation sums, double[] expected) {
        return new FisherScoring.Evaluation(
                sums.value() - expected[0],
                Vectors.of(sums.gradient().length, k -> sums.gradient()[k] - expected[1 + k]),
                sums.information());
    }
}
