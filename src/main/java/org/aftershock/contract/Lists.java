package org.aftershock.contract;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one-step questions that are asked of rows and blocks. Every list that is returned is unmodifiable. */
public final class Lists {
    private Lists() {}

    /** The items for 0 to size - 1. */
    public static <T> List<T> of(int size, IntFunction<T> item) {
        return IntStream.range(0, size).mapToObj(item).toList();
    }

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, R> function) {
        return items.stream().map(function).toList();
    }

    public static <T, R> List<R> flatMap(Collection<T> items, Function<? super T, Collection<R>> function) {
        return items.stream().map(function).flatMap(Collection::stream).toList();
    }

    public static <T> List<T> where(Collection<T> items, Predicate<? super T> wanted) {
        return items.stream().filter(wanted).toList();
    }

    public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> wanted) {
        return items.stream().filter(wanted).findFirst();
    }

    public static <T> List<T> concat(Collection<? extends T> first, Collection<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    public static <T> long count(Collection<T> items, Predicate<? super T> wanted) {
        return items.stream().filter(wanted).count();
    }
}
