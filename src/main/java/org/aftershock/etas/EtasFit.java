package org.aftershock.etas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Prose;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.ObservationWindow;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.likelihood.KernelResiduals;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasScoreRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.law.DetectionGap;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.layout.DistributedCatalog;

/**
 * The ETAS fit of one catalog: its three models, the slope of p under other choices, and the verdict.
 *
 * @param rows the rows of the small tables
 * @param warnings what the user should know before using them
 * @param events what the model with one p says of each event, tile by tile
 */
public record EtasFit(List<Record> rows, List<String> warnings, String summary, Parts<EtasEventRow.Block> events) {
    /** The gain in ln L over a constant rate that shows clustering. The five parameters of time gain under 11 by chance. */
    private static final double LEAST_GAIN = 15;

    /**
     * Must be called within a scope of the catalog's engine, and {@link #events} read before that ends.
     *
     * @throws NoFit if the catalog cannot support a fit
     */
    public static EtasFit of(DistributedCatalog catalog, EtasProblem problem, Consumer<String> progress) {
        EtasData data = new EtasData(catalog, problem);
        EtasSetupRow setup = setup(data, problem);
        progress.accept("  " + setup.inWords());
        EtasSearch.Maximum maximum = new EtasSearch(data, problem, progress).run();

        ModelVariant sloped = maximum.sloped().model();
        KernelTables tables = data.tables(sloped.point(), EtasData.FITTED);
        double[] aftershocks =
                Vectors.of(data.grid.magnitudes(), bin -> data.fitted().triggered(tables, bin));
        ExponentBins bins = ExponentBins.of(data.grid, problem.bins(), aftershocks);
        KernelResiduals residuals = maximum.likelihood().residuals(sloped.point());
        List<ModelVariant.Fitted> more = maximum.likelihood()
                .maximise(
                        Lists.concat(
                                List.of(bins.model(sloped, data.grid.minMagnitude())),
                                SlopeChoices.models(data.grid, sloped, residuals.aftershocks())),
                        EtasSearch.MOST_EVALUATIONS);
        List<ModelVariant.Fitted> models = List.of(maximum.constant(), maximum.sloped(), more.get(0));

        FitWarnings warnings = new FitWarnings(data, problem, maximum.constant(), maximum.sloped());
        SlopeChoices choices = SlopeChoices.of(more.subList(1, more.size()));
        Symptom.Fit shown = new Symptom.Fit(
                data,
                maximum.constant().point(),
                sloped.point(),
                choices.growing().point(),
                choices.early().point(),
                residuals.sizes(data.fitted(), tables));
        SlopeVerdict verdict = new SlopeVerdict(maximum.sloped(), shown, choices.dominant(), warnings);
        List<Record> rows = new ArrayList<>(List.of(setup));
        models.forEach(model ->
                rows.addAll(verdict.withBand(new ParameterRows(data, model, bins).rows(), setup.minMagnitude())));
        rows.addAll(verdict.rows());
        rows.addAll(choices.rows(maximum.sloped()));
        List<EtasScoreRow> scores = new EtasScores(data, maximum.likelihood()).rows(models);
        requireClustering(scores);
        rows.addAll(scores);
        EtasDiagnostics diagnostics = new EtasDiagnostics(
                data, maximum.likelihood(), maximum.constant().point());
        rows.addAll(diagnostics.rows());
        return new EtasFit(
                rows,
                warnings.all(),
                Prose.format("three models fitted to %,d targets", setup.targets()),
                diagnostics.events(maximum.bandwidthsKm()));
    }

    private static EtasSetupRow setup(EtasData data, EtasProblem problem) {
        ObservationWindow window = data.window();
        return new EtasSetupRow(
                Time.instant(window.start()),
                Time.instant(window.end()),
                data.grid.minMagnitude(),
                data.survey.largest(),
                data.law.step(),
                data.law.b(),
                window.gap().exists() ? window.gap().offset() : null,
                Names.of(problem.settings().background()),
                data.areaKm2,
                data.box.west(),
                data.box.east(),
                data.box.south(),
                data.box.north(),
                data.count,
                data.fitted().targets(),
                data.exposures.get(data.withGap(DetectionGap.NONE)).targets()
                        - data.fitted().targets());
    }

    /** The test is on times alone, since triggering can mimic a background whose shape is not known exactly. */
    private static void requireClustering(List<EtasScoreRow> scores) {
        ToDoubleFunction<String> temporal = model -> scores.stream()
                .filter(row -> row.window().equals("fit") && row.model().equals(model))
                .mapToDouble(row -> row.temporal() * row.events())
                .sum();
        double gain = temporal.applyAsDouble(ModelVariant.CONSTANT_P) - temporal.applyAsDouble(EtasScores.POISSON);
        if (Double.isNaN(gain)) {
            throw new IllegalStateException("the likelihood is not a number: " + scores);
        }
        if (gain < LEAST_GAIN) {
            throw new NoFit(
                    "the events show no clustering, since triggering explains their times no better than a constant rate."
                            + " Check that the catalog is not declustered, and any values under etas.fixed");
        }
    }
}
