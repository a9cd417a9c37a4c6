package org.aftershock.etas;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.OutageSetting;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Records;
import org.aftershock.contract.TableValues;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasScoreRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.index.IdIndex;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.pipeline.Stages;
import org.aftershock.stage.etas.EtasKeys;

/** Fits ETAS to events in memory, with the code that the tasks run. */
public record EtasRuns(Events events, List<Record> rows, List<String> warnings, List<EtasEventRow.Block> blocks) {
    /** The settings are job keys. */
    public static EtasRuns fit(Events events, int partitions, String... settings) {
        Job job = JobFile.defaults().set(List.of(settings)).job(Stages.SCHEMA);
        Engine engine = new LocalEngine();
        DistributedCatalog catalog = new DistributedCatalog(
                engine,
                engine.tasks(IntStream.range(0, partitions)
                        .mapToObj(part -> events.where(i -> i % partitions == part))
                        .toList()),
                size -> partitions);
        MagnitudeCounts counts = MagnitudeCounts.of(events);
        EtasFit fit = EtasFit.of(
                catalog,
                new EtasProblem(
                        job.keys(EtasKeys.class).etas(),
                        job.catalog().completenessOf(counts),
                        counts.step(),
                        job.catalog().end() == null
                                ? catalog.extent().last()
                                : Time.micros(job.catalog().end()),
                        OutageSetting.leftOut(job.catalog().outages(), List.of()),
                        job.catalog().region(),
                        Bins.DEFAULTS,
                        job.seed()),
                line -> {});
        return new EtasRuns(events, fit.rows(), fit.warnings(), fit.events().collect());
    }

    /** A real catalog, with its magnitudes rounded to 0.1, halves upwards. */
    static EtasRuns fitRounded(Path file, String... settings) {
        CatalogSettings catalog = JobFile.defaults()
                .set(List.of(settings))
                .inputs(List.of(file.toString()))
                .job(Stages.SCHEMA)
                .catalog();
        Events all = LoadedCatalog.load(Records.with(catalog, "minMagnitude", catalog.minMagnitude() - 0.05))
                .events();
        return fit(withMagnitudes(all, m -> Math.floor(10 * m + 0.5 + 1e-9) / 10), 2, settings);
    }

    static Events withMagnitudes(Events all, DoubleUnaryOperator change) {
        return new Events(
                all.ids(),
                all.times(),
                all.latitudes(),
                all.longitudes(),
                all.depthsKm(),
                Arrays.stream(all.magnitudes()).map(change).toArray());
    }

    public <R> List<R> rows(Class<R> type) {
        return TableValues.rowsOf(type, rows);
    }

    public EtasSetupRow setup() {
        return rows(EtasSetupRow.class).get(0);
    }

    public EtasVerdictRow verdict() {
        return rows(EtasVerdictRow.class).get(0);
    }

    public EtasParameterRow parameter(String model, String name) {
        return rows(EtasParameterRow.class).stream()
                .filter(row -> row.model().equals(model) && row.parameter().equals(name))
                .findFirst()
                .orElseThrow();
    }

    EtasScoreRow score(String model, String window) {
        return rows(EtasScoreRow.class).stream()
                .filter(row -> row.model().equals(model) && row.window().equals(window))
                .findFirst()
                .orElseThrow();
    }

    /** A column of {@code etas_events}, in the order of the events. */
    double[] column(Function<EtasEventRow.Block, double[]> column) {
        double[] values = new double[events.size()];
        IdIndex index = new IdIndex(events.ids());
        for (EtasEventRow.Block block : blocks) {
            double[] own = column.apply(block);
            IntStream.range(0, own.length).forEach(k -> values[index.rowOf(block.ids(), k)] = own[k]);
        }
        return values;
    }
}
