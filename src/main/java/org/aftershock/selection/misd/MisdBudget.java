package org.aftershock.selection.misd;

import org.aftershock.catalog.Events;
import org.aftershock.contract.Problem;
import org.aftershock.contract.UserError;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.TimeSlices;

/** Refuses MISD before it counts any pairs, if a sample of the events shows that the counts cannot be held. */
final class MisdBudget {
    private static final int SAMPLE = 100;

    /** A task briefly holds its counts more than once while their arrays grow. */
    private static final int GROWTH = 3;

    private MisdBudget() {}

    static void check(String name, Parts<Events> gathered, TimeSlices slices, PairBins bins, Engine engine) {
        String remedy = " Raise catalog.min_magnitude, or give selections." + name
                + " fewer magnitude_edges, time_edges_days or ring_edges_km";
        if (bins.size() > Character.MAX_VALUE) {
            throw new UserError("MISD would have " + bins.size() + " bins, and can have " + (int) Character.MAX_VALUE
                    + "." + remedy + ".");
        }
        var bytes = gathered
                .map((part, events) -> {
                    Events own = slices.own(part, events);
                    int stride = Math.max(1, own.size() / SAMPLE);
                    PairCounts sample = new Predecessors(events, bins).count(own.where(i -> i % stride == 0));
                    return (long) sample.counts().length * stride * PairCounts.BYTES_PER_ENTRY;
                })
                .collect()
                .stream()
                .mapToLong(size -> size)
                .summaryStatistics();
        if (bytes.getSum() > engine.memoryBytes()) {
            throw new UserError("MISD's pair counts need about " + (bytes.getSum() >> 20) + " MB, and there are "
                    + (engine.memoryBytes() >> 20) + " MB for them." + remedy + "; or add memory.");
        }
        if (GROWTH * bytes.getMax() > Math.min(engine.taskBytes(), 4L * Integer.MAX_VALUE)) {
            throw Problem.MISD_TASK_TOO_LARGE.refusal(bytes.getMax() >> 20, remedy);
        }
    }
}
