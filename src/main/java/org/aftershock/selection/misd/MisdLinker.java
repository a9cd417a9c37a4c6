package org.aftershock.selection.misd;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.TimeSlices;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.linking.Links;

/**
 * MISD over slices of time. The kernels end at a longest lag, so a slice that looks back that far sees every pair. Each
 * counts its pairs once; an iteration is then one job that reads the counts and returns sums by bin.
 */
final class MisdLinker {
    private MisdLinker() {}

    private record Slice(Events gathered, Events own, PairCounts counts, int[] cubes) implements Serializable {}

    private record Model(
            double[] kernel, GriddedBackground.Rates background, int iteration, String name, Engine.Scratch scratch)
            implements Serializable {
        double[] backgroundRates(int part, Slice slice) throws IOException {
            return background.at(
                    slice.cubes,
                    iteration == 0 ? new long[slice.cubes.length] : scratch.get(state(part, iteration - 1)));
        }

        String state(int part, int after) {
            return name + "-" + after + "-" + part;
        }
    }

    private record Sums(long[] triggered, long logRates, long[] backgroundByCube) implements Serializable {
        Sums merge(Sums other) {
            return new Sums(
                    Matrices.sum(triggered, other.triggered),
                    logRates + other.logRates,
                    Matrices.sum(backgroundByCube, other.backgroundByCube));
        }
    }

    static MisdLinks link(DistributedCatalog catalog, String name, Misd rule, long end, long seed) {
        Engine engine = catalog.engine();
        DistributedCatalog.Extent extent = catalog.extent();
        PairBins bins = PairBins.of(rule, extent.smallest(), extent.largest());
        TimeSlices slices = catalog.slices().lookingBack(Time.micros(rule.longestLagDays()));
        Parts<Events> gathered = slices.gather(catalog.events());
        MisdBudget.check(name, gathered, slices, bins, engine);
        GriddedBackground background = background(catalog, rule, Math.max(1, Time.days(end - extent.first())));
        long[] exposure = catalog.events().aggregate((part, block) -> bins.exposureSeconds(block, end), Matrices::sum);
        Engine.Shared<long[]> cubes = engine.share(background.cubes());
        Parts<Slice> counted = gathered.map((part, events) -> {
                    Events own = slices.own(part, events);
                    int[] ownCubes = Arrays.stream(GriddedBackground.cubesOf(own, rule))
                            .mapToInt(cube -> Arrays.binarySearch(cubes.get(), cube))
                            .toArray();
                    return new Slice(events, own, new Predecessors(events, bins).count(own), ownCubes);
                })
                .keep();

        Kernels kernels = Kernels.initial(bins);
        Model model = new Model(
                kernels.products(),
                background.initial(extent.events()),
                0,
                UUID.randomUUID().toString(),
                engine.scratch());
        double likelihood = Double.NEGATIVE_INFINITY;
        double change = Double.POSITIVE_INFINITY;
        while (model.iteration < rule.maxIterations() && change >= rule.tolerance()) {
            Sums sums = weigh(counted, model);
            kernels = Kernels.of(bins, sums.triggered, exposure);
            model = new Model(
                    kernels.products(),
                    background.smooth(sums.backgroundByCube),
                    model.iteration + 1,
                    model.name,
                    model.scratch);
            double next = Kernels.logLikelihoodPerEvent(sums.logRates, extent.events());
            change = Math.abs(next - likelihood);
            likelihood = next;
        }
        return new MisdLinks(
                name,
                draw(counted, model, bins, rule.draws(), seed),
                kernels,
                model.iteration,
                change < rule.tolerance());
    }

    private static GriddedBackground background(DistributedCatalog catalog, Misd rule, double spanDays) {
        SortedMap<Long, long[]> occupancy = new TreeMap<>();
        catalog.events()
                .map((part, block) -> GriddedBackground.occupancy(block, rule))
                .collect()
                .forEach(part -> part.forEach((cube, sums) -> occupancy.merge(cube, sums, Matrices::sum)));
        return new GriddedBackground(occupancy, rule, spanDays);
    }

    private static Sums weigh(Parts<Slice> slices, Model model) {
        return slices.aggregate(
                (part, slice) -> {
                    PairCounts.Weights weights = slice.counts.weigh(model.kernel, model.backgroundRates(part, slice));
                    model.scratch.put(model.state(part, model.iteration), weights.background());
                    model.scratch.remove(model.state(part, model.iteration - 2));
                    long[] byCube = new long[model.background.smoothed().length];
                    for (int i = 0; i < slice.cubes.length; i++) {
                        byCube[slice.cubes[i]] += weights.background()[i];
                    }
                    return new Sums(weights.triggered(), weights.logRates(), byCube);
                },
                Sums::merge);
    }

    private static Parts<MisdLinks.LinkBlock> draw(
            Parts<Slice> slices, Model model, PairBins bins, int draws, long seed) {
        return slices.map((part, slice) -> {
                    double[] rates = model.backgroundRates(part, slice);
                    int[][] parents = slice.counts.draw(
                            slice.own, new Predecessors(slice.gathered, bins), model.kernel, rates, draws, seed);
                    List<Edges> edges = new ArrayList<>();
                    for (int draw = 0; draw < draws; draw++) {
                        edges.add(Links.of(slice.own, parents[draw], slice.gathered)
                                .edges());
                        Arrays.fill(edges.get(draw).draws(), draw);
                    }
                    double[] probabilities =
                            Vectors.of(rates.length, slice.counts.weigh(model.kernel, rates)::backgroundProbability);
                    return new MisdLinks.LinkBlock(
                            Links.of(slice.own, parents[0], slice.gathered), probabilities, Edges.concat(edges));
                })
                .keep();
    }
}
