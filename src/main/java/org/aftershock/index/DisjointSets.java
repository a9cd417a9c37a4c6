package org.aftershock.index;

import java.util.stream.IntStream;

/** Union-find over the numbers from 0. A set is named by its least member. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** Returns the name of the joined set. */
    public int unite(int a, int b) {
        int first = find(a);
        int second = find(b);
        parents[Math.max(first, second)] = Math.min(first, second);
        return Math.min(first, second);
    }
}
