package org.aftershock.partition.stacking;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.contract.Lists;
import org.aftershock.index.IdIndex;
import org.aftershock.partition.linking.Edges;

/**
 * The links of one partition, each joined to the events that are its parent and its child.
 *
 * @param children for each link, the row of its child among the members
 * @param parents the row of its parent
 * @param above the link of that parent in the same draw, or −1 if no further ancestor counts
 */
record Families(Events members, int[] children, int[] parents, int[] above) implements Serializable {
    /** Children on their way to the partition of their parent, or of their tree's root. */
    record Arrival(Events children, Edges edges) implements Serializable {}

    /** Takes a mainshock and one of its aftershocks, as rows of the members. */
    @FunctionalInterface
    interface Pairs {
        void take(int mainshock, int aftershock) throws IOException;
    }

    static Families of(Events local, List<Arrival> arrivals, boolean allGenerations) {
        Events members = Events.concat(Lists.concat(List.of(local), Lists.map(arrivals, Arrival::children)));
        Edges edges = Edges.concat(Lists.map(arrivals, Arrival::edges));
        IdIndex localIds = new IdIndex(local.ids());
        int[] above = new int[edges.draws().length];
        int[] parents = new int[above.length];
        Arrays.fill(above, -1);
        if (allGenerations) {
            IdIndex links = new IdIndex(edges.ids(), edges.draws());
            Arrays.setAll(above, k -> links.rowOf(edges.parentIds(), k, edges.draws()[k]));
        }
        Arrays.setAll(parents, k -> above[k] >= 0 ? local.size() + above[k] : localIds.rowOf(edges.parentIds(), k));
        return new Families(
                members, IntStream.range(local.size(), members.size()).toArray(), parents, above);
    }

    void forEachPair(FamilyRule rule, Observation observation, Pairs pairs) throws IOException {
        long[] times = members.times();
        double[] least = new double[members.size()];
        long[] followUps = new long[members.size()];
        for (int parent : parents) {
            least[parent] = observation.admitsMainshock(members, parent)
                    ? observation.completeness().at(times[parent])
                    : Double.POSITIVE_INFINITY;
            followUps[parent] =
                    observation.followUpMicros(times[parent], rule.window().days(members.magnitudes()[parent]));
        }
        for (int link = 0; link < children.length; link++) {
            int child = children[link];
            for (int up = link; up >= 0; up = above[up]) {
                long lag = times[child] - times[parents[up]];
                if (lag > 0
                        && lag <= followUps[parents[up]]
                        && Magnitudes.reaches(members.magnitudes()[child], least[parents[up]])) {
                    pairs.take(parents[up], child);
                }
            }
        }
    }
}
