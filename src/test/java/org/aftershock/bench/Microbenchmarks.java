package org.aftershock.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Rounding;
import org.aftershock.estimate.fit.Likelihood;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.index.ParentIndex;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.model.Etas;
import org.aftershock.model.Simulation;
import org.aftershock.selection.nearestneighbor.NearestNeighbor;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds per event of the three hot loops, on one thread and a simulated catalog. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Microbenchmarks.EVENTS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Microbenchmarks {
    static final int EVENTS = 100_000;

    private Events events;
    private Path file;
    private Lags lags;

    @Setup
    public void simulate() throws IOException {
        Simulation simulation = Etas.DEFAULTS.simulate(1, OptionalInt.of(EVENTS), Events.NONE);
        events = simulation.events();
        file = Files.createTempFile("aftershock", ".csv");
        try (OutputStream out = Files.newOutputStream(file)) {
            simulation.writeCsv(out);
        }
        lags = Lags.exact(
                new SplittableRandom(1)
                        .doubles(EVENTS, -3, 2)
                        .map(x -> Math.pow(10, x))
                        .sorted()
                        .toArray(),
                DoubleStream.generate(() -> 1).limit(EVENTS).toArray(),
                1e-3,
                100);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public int[] search() {
        double[] scores = new double[EVENTS];
        Arrays.fill(scores, ParentIndex.ANY_SCORE);
        return new ParentIndex(events, NearestNeighbor.DEFAULTS.metric(MinDistance.AUTO.in(Rounding.of(events))))
                .parents(events, Long.MAX_VALUE, scores);
    }

    @Benchmark
    public LoadedCatalog parser() {
        return LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(List.of(file.toString())));
    }

    @Benchmark
    public Likelihood likelihood() {
        return Likelihood.of(OmoriLaw.OMORI_UTSU.shape(0.01, 1.1), lags, true);
    }
}
