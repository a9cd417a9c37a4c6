package org.aftershock.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Runs every partition in this process, at once and in memory. It serves the commands that start no Spark, and lets one Spark task analyse a whole small catalog. */
public final class LocalEngine implements Engine {
    private final Memory scratch = new Memory(new ConcurrentHashMap<>());
    private final int cores;

    /** An engine that uses the calling thread alone. */
    public LocalEngine() {
        this(1);
    }

    private LocalEngine(int cores) {
        this.cores = cores;
    }

    public static LocalEngine onAllCores() {
        return new LocalEngine(Runtime.getRuntime().availableProcessors());
    }

    @Override
    public <T> Parts<T> tasks(List<T> values) {
        return new Held<>(values, cores > 1);
    }

    @Override
    public <T> Shared<T> share(T value) {
        return () -> value;
    }

    @Override
    public Scratch scratch() {
        return scratch;
    }

    @Override
    public int cores() {
        return cores;
    }

    @Override
    public long memoryBytes() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    @Override
    public long taskBytes() {
        return memoryBytes() / cores;
    }

    @Override
    public <R> R inScope(Work<R> work) throws IOException {
        Set<String> outer = Set.copyOf(scratch.values.keySet());
        try {
            return work.run();
        } finally {
            scratch.values.keySet().retainAll(outer);
        }
    }

    private record Held<T>(List<T> values, boolean parallel) implements Parts<T> {
        @Override
        public int count() {
            return values.size();
        }

        @Override
        public <R> Parts<R> map(Step<T, R> step) {
            IntStream parts = IntStream.range(0, count());
            return new Held<>(
                    (parallel ? parts.parallel() : parts)
                            .mapToObj(part -> Uncheck.get(() -> step.apply(part, values.get(part))))
                            .toList(),
                    parallel);
        }

        @Override
        public <U, R> Parts<R> zip(Parts<U> other, Join<T, U, R> join) {
            return map((part, value) -> join.apply(part, value, other.collect().get(part)));
        }

        @Override
        public <M> Parts<List<M>> exchange(int targets, Router<T, M> router) {
            List<List<M>> inboxes =
                    Stream.<List<M>>generate(ArrayList::new).limit(targets).toList();
            Parts<List<Map.Entry<Integer, M>>> outboxes = map((part, value) -> {
                List<Map.Entry<Integer, M>> sent = new ArrayList<>();
                router.route(part, value, (target, message) -> sent.add(Map.entry(target, message)));
                return sent;
            });
            outboxes.collect()
                    .forEach(sent ->
                            sent.forEach(letter -> inboxes.get(letter.getKey()).add(letter.getValue())));
            return new Held<>(inboxes, parallel);
        }

        @Override
        public Parts<T> keep() {
            return this;
        }

        @Override
        public Parts<T> keepForRun() {
            return this;
        }

        @Override
        public List<T> collect() {
            return values;
        }
    }

    private record Memory(Map<String, long[]> values) implements Scratch {
        @Override
        public void put(String name, long[] state) {
            values.put(name, state);
        }

        @Override
        public long[] get(String name) {
            return Objects.requireNonNull(values.get(name));
        }

        @Override
        public void remove(String name) {
            values.remove(name);
        }
    }
}
