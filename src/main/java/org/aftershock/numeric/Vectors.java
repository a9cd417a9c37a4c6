package org.aftershock.numeric;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Vectors and sums, written term by term as in a formula. The sums are compensated, as those of a stream are. */
public final class Vectors {
    private Vectors() {}

    /** The terms for 0 to size - 1. */
    public static double[] of(int size, IntToDoubleFunction term) {
        return IntStream.range(0, size).mapToDouble(term).toArray();
    }

    public static double[] of(int[] rows, IntToDoubleFunction term) {
        return Arrays.stream(rows).mapToDouble(term).toArray();
    }

    public static <T> double[] of(Collection<T> items, ToDoubleFunction<? super T> term) {
        return items.stream().mapToDouble(term).toArray();
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    public static double[] concat(double[] first, double... second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    /** The sum of the terms for 0 to size - 1. */
    public static double sum(int size, IntToDoubleFunction term) {
        return IntStream.range(0, size).mapToDouble(term).sum();
    }

    public static <T> double sum(Collection<T> items, ToDoubleFunction<? super T> term) {
        return items.stream().mapToDouble(term).sum();
    }
}
