package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.aftershock.catalog.Rows;
import org.jspecify.annotations.Nullable;

/** Divides a stack by its mainshocks. */
public final class StackSplit {
    private StackSplit() {}

    /**
     * The stack of each part that has a mainshock. The smallest are copied to memory, and any other reads the whole stack again when it is visited.
     *
     * @param keys the mainshocks that are in some part, and perhaps other events
     * @param partOf the part of each of those keys
     * @param heldRows how many mainshocks and aftershocks the copies may have in all, the latter by their weights
     */
    public static SortedMap<Integer, Stack> of(Stack stack, KeyIndex keys, int[] partOf, double heldRows) {
        double[] sizes = new double[Arrays.stream(partOf).max().orElse(0) + 1];
        stack.forEachMainshock((key, id, magnitude, days, aftershocks) -> {
            int row = keys.rowOf(key);
            if (row >= 0) {
                sizes[partOf[row]] += 1 + aftershocks;
            }
        });
        MemoryStack.@Nullable Builder[] copies = new MemoryStack.Builder[sizes.length];
        double held = 0;
        for (int part : Rows.sorted(sizes.length, (a, b) -> Double.compare(sizes[a], sizes[b]))) {
            held += sizes[part];
            copies[part] = held <= heldRows ? MemoryStack.builder() : null;
        }
        copy(stack, keys, partOf, copies);
        SortedMap<Integer, Stack> parts = new TreeMap<>();
        for (int part : Rows.where(sizes.length, each -> sizes[each] > 0)) {
            MemoryStack.Builder copy = copies[part];
            parts.put(
                    part,
                    copy == null
                            ? new View(stack, key -> keys.rowOf(key) >= 0 && partOf[keys.rowOf(key)] == part)
                            : copy.build());
        }
        return parts;
    }

    private static void copy(Stack stack, KeyIndex keys, int[] partOf, MemoryStack.@Nullable Builder[] copies) {
        int[] numbers = new int[partOf.length];
        stack.forEachMainshock((key, id, magnitude, days, aftershocks) -> {
            int row = keys.rowOf(key);
            MemoryStack.Builder owner = row < 0 ? null : copies[partOf[row]];
            if (owner != null) {
                numbers[row] = owner.mainshock(key, id, magnitude, days);
            }
        });
        stack.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
            int row = keys.rowOf(key);
            MemoryStack.Builder owner = row < 0 ? null : copies[partOf[row]];
            if (owner != null) {
                owner.aftershock(numbers[row], lagDays, magnitude, weight);
            }
        });
    }

    private record View(Stack whole, LongPredicate wanted) implements Stack {
        @Override
        public void forEachMainshock(MainshockVisitor visitor) {
            whole.forEachMainshock((key, id, magnitude, days, aftershocks) -> {
                if (wanted.test(key)) {
                    visitor.visit(key, id, magnitude, days, aftershocks);
                }
            });
        }

        @Override
        public void forEachAftershock(AftershockVisitor visitor) {
            whole.forEachAftershock((key, mainshockMagnitude, lagDays, magnitude, weight) -> {
                if (wanted.test(key)) {
                    visitor.visit(key, mainshockMagnitude, lagDays, magnitude, weight);
                }
            });
        }
    }
}
