package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.index.DisjointSets;

/**
 * Brings together the groups of events that span partitions, and leaves all others where they are. Events are named by the
 * hashes of their ids, so the driver holds a few numbers for each tie across a border. Two ids with one hash would only
 * send unrelated groups to the same task.
 */
public final class SpanningGroups {
    private SpanningGroups() {}

    /**
     * The groups within one partition, and the events elsewhere that they are tied to.
     *
     * @param heads for each row, the row that stands for its group
     * @param tiedRows one row for each tie
     * @param tiedTo the hash of the id at the other end of that tie
     */
    public record Local(Texts ids, int[] heads, int[] tiedRows, long[] tiedTo) implements Serializable {}

    /** Pairs of hashes that belong together, and the number of rows that the first of each pair stands for. */
    private record Ties(long[] from, long[] to, int[] sizes) implements Serializable {}

    private record Targets(long[] hashes, int[] partitions) implements Serializable {}

    /** For each partition, the rows that must go to each partition. */
    public static Parts<int[][]> routes(Engine engine, Parts<Local> groups) {
        int count = groups.count();
        Parts<Local> kept = groups.keep();
        Engine.Shared<long[]> wanted = engine.share(distinct(
                kept.map((part, local) -> distinct(List.of(local.tiedTo))).collect()));
        Engine.Shared<Targets> targets = engine.share(targets(
                kept.map((part, local) -> ties(local, wanted.get())).collect(), count));
        return kept.map((part, local) -> {
            Targets known = targets.get();
            int[] byHead = new int[local.heads.length];
            for (int row = 0; row < byHead.length; row++) {
                int found = local.heads[row] == row ? Arrays.binarySearch(known.hashes, local.ids.hash(row)) : -1;
                byHead[row] = found < 0 ? part : known.partitions[found];
            }
            return Rows.grouped(byHead.length, count, row -> byHead[local.heads[row]]);
        });
    }

    private static Ties ties(Local local, long[] wanted) {
        int[] sizes = new int[local.heads.length];
        Arrays.stream(local.heads).forEach(head -> sizes[head]++);
        int[] asked = Rows.where(sizes.length, row -> Arrays.binarySearch(wanted, local.ids.hash(row)) >= 0);
        int[] heads = Rows.pick(
                local.heads,
                IntStream.concat(Arrays.stream(local.tiedRows), Arrays.stream(asked))
                        .toArray());
        int[] counted = new int[heads.length];
        for (int k = 0; k < heads.length; k++) {
            counted[k] = sizes[heads[k]];
            sizes[heads[k]] = 0;
        }
        return new Ties(
                Arrays.stream(heads).mapToLong(local.ids::hash).toArray(),
                LongStream.concat(
                                Arrays.stream(local.tiedTo),
                                Arrays.stream(asked).mapToLong(local.ids::hash))
                        .toArray(),
                counted);
    }

    /** Each whole group goes to the partition that has received the fewest rows so far. */
    private static Targets targets(List<Ties> all, int count) {
        long[] hashes = distinct(
                all.stream().flatMap(ties -> Stream.of(ties.from, ties.to)).toList());
        DisjointSets sets = new DisjointSets(hashes.length);
        long[] sizes = new long[hashes.length];
        for (Ties ties : all) {
            for (int k = 0; k < ties.from.length; k++) {
                int from = Arrays.binarySearch(hashes, ties.from[k]);
                sizes[from] += ties.sizes[k];
                sets.unite(from, Arrays.binarySearch(hashes, ties.to[k]));
            }
        }
        long[] totals = new long[hashes.length];
        for (int node = 0; node < hashes.length; node++) {
            totals[sets.find(node)] += sizes[node];
        }
        long[] loads = new long[count];
        PriorityQueue<Integer> lightest = new PriorityQueue<>(Comparator.comparingLong((Integer part) -> loads[part]));
        IntStream.range(0, count).forEach(lightest::add);
        int[] partitions = new int[hashes.length];
        for (int root : Rows.where(hashes.length, node -> sets.find(node) == node)) {
            partitions[root] = lightest.remove();
            loads[partitions[root]] += totals[root];
            lightest.add(partitions[root]);
        }
        Arrays.setAll(partitions, node -> partitions[sets.find(node)]);
        return new Targets(hashes, partitions);
    }

    private static long[] distinct(List<long[]> blocks) {
        long[] sorted = blocks.stream().flatMapToLong(Arrays::stream).sorted().toArray();
        return Rows.pick(sorted, Rows.where(sorted.length, k -> k == 0 || sorted[k] != sorted[k - 1]));
    }
}
