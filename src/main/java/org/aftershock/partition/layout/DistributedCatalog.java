package org.aftershock.partition.layout;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.aftershock.catalog.Events;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.jspecify.annotations.Nullable;

/**
 * A catalog spread over partitions. The driver holds only its extent and a sample, from which it partitions the events
 * by id, time or space as needed.
 */
public final class DistributedCatalog {
    private static final int EVENTS_PER_PARTITION = 250_000;
    private static final int ALWAYS_ALLOWED = 32;
    private static final int SAMPLE_PER_PARTITION = 200;
    private static final int LEAST_SAMPLE = 10_000;
    private static final double LARGE_SHARE = 0.01;
    private static final int MAX_LARGE = 200_000;

    private final Engine engine;
    private final Parts<Events> events;
    private final int partitions;
    private final Extent extent;
    private final Events sample;
    private final double largeAbove;
    private @Nullable Events large;
    private @Nullable SpatialCells cells;
    private @Nullable Parts<Events> residents;
    private @Nullable Parts<Events> sliced;
    private @Nullable Parts<Events> homes;

    /** The size and range of a catalog. */
    public record Extent(long events, long first, long last, double smallest, double largest, long withoutDepth)
            implements Serializable {
        static Extent of(Events block) {
            var times = Arrays.stream(block.times()).summaryStatistics();
            var magnitudes = Arrays.stream(block.magnitudes()).summaryStatistics();
            return new Extent(
                    block.size(),
                    times.getMin(),
                    times.getMax(),
                    magnitudes.getMin(),
                    magnitudes.getMax(),
                    Arrays.stream(block.depthsKm()).filter(Double::isNaN).count());
        }

        Extent merge(Extent other) {
            return new Extent(
                    events + other.events,
                    Math.min(first, other.first),
                    Math.max(last, other.last),
                    Math.min(smallest, other.smallest),
                    Math.max(largest, other.largest),
                    withoutDepth + other.withoutDepth);
        }
    }

    private record Survey(Extent extent, Events sample) implements Serializable {}

    /** The blocks should be of like size. The number of partitions affects speed alone, and is held to {@link #mostPartitions}. */
    public DistributedCatalog(Engine engine, Parts<Events> blocks, LongToIntFunction partitionsFor) {
        this.engine = engine;
        this.events = blocks.keepForRun();
        double wanted = Math.max((double) LEAST_SAMPLE / blocks.count(), SAMPLE_PER_PARTITION);
        List<Survey> surveys = events.map((part, block) -> {
                    int stride = (int) Math.max(1, block.size() / wanted);
                    return new Survey(Extent.of(block), block.where(i -> i % stride == 0));
                })
                .collect();
        extent = surveys.stream().map(Survey::extent).reduce(Extent::merge).orElseThrow();
        partitions = Math.min(partitionsFor.applyAsInt(extent.events), mostPartitions(extent.events));
        sample = Events.concat(surveys.stream().map(Survey::sample).toList());
        double[] magnitudes = Arrays.stream(sample.magnitudes()).sorted().toArray();
        largeAbove = magnitudes[
                (int) ((magnitudes.length - 1) * (1 - Math.min(LARGE_SHARE, (double) MAX_LARGE / extent.events)))];
    }

    /** Enough partitions to use every core; past 128 they grow, since an exchange has a message for each pair of them. */
    public static int partitionsFor(long events, int cores) {
        long bySize = Math.min(events / EVENTS_PER_PARTITION, Math.max(128, events / (8 * EVENTS_PER_PARTITION)));
        return (int) Math.max(bySize, Math.min(2L * cores, Math.max(cores > 1 ? 2 : 1, events / 10_000)));
    }

    /** An exchange has a message for each pair of partitions. Past this many, a message holds under ten events. */
    public static int mostPartitions(long events) {
        return (int) Math.max(ALWAYS_ALLOWED, Math.sqrt(events / 10.0));
    }

    public Engine engine() {
        return engine;
    }

    public Parts<Events> events() {
        return events;
    }

    public int partitions() {
        return partitions;
    }

    public Extent extent() {
        return extent;
    }

    /** Events above this magnitude are the large ones: about 1%, and few enough to hand to every task. */
    public double largeAbove() {
        return largeAbove;
    }

    /** The large events, in time order. */
    public Events large() {
        if (large == null) {
            double above = largeAbove;
            large = Events.concat(events.map((part, block) -> block.where(i -> block.magnitudes()[i] > above))
                            .collect())
                    .inTimeOrder();
        }
        return large;
    }

    public TimeSlices slices() {
        return TimeSlices.of(sample, partitions, extent.first);
    }

    /** What {@link #slices()} gathers. It is not kept: Spark reads the one exchange again. */
    public Parts<Events> sliced() {
        if (sliced == null) {
            sliced = slices().gather(events);
        }
        return sliced;
    }

    public SpatialCells cells() {
        if (cells == null) {
            cells = cells(partitions);
        }
        return cells;
    }

    public SpatialCells cells(int count) {
        return SpatialCells.of(CellSplit.of(sample, count), events, largeAbove);
    }

    /** The events of each of the {@link #cells()}, in time order. */
    public Parts<Events> residents() {
        if (residents == null) {
            residents = cells().gather(events).keepForRun();
        }
        return residents;
    }

    /** The events by id, as {@link IdPartitioner} assigns them. */
    public Parts<Events> byId() {
        if (homes == null) {
            homes = IdPartitioner.gather(events, partitions).keepForRun();
        }
        return homes;
    }
}
