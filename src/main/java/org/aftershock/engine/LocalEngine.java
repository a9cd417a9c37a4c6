package org.aftershock.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Runs every partition in turn on the calling thread. It lets one Spark task analyse a whole small catalog. */
public final class LocalEngine implements Engine {
    private final Memory scratch = new Memory(new HashMap<>());

    @Override
    public <T> Parts<T> tasks(List<T> values) {
        return new Held<>(values);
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
        return 1;
    }

    @Override
    public long memoryBytes() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    @Override
    public long taskBytes() {
        return memoryBytes();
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

    private record Held<T>(List<T> values) implements Parts<T> {
        @Override
        public int count() {
            return values.size();
        }

        @Override
        public <R> Parts<R> map(Step<T, R> step) {
            List<R> results = new ArrayList<>();
            try {
                for (int part = 0; part < count(); part++) {
                    results.add(step.apply(part, values.get(part)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Held<>(results);
        }

        @Override
        public <U, R> Parts<R> zip(Parts<U> other, Join<T, U, R> join) {
            return map((part, value) -> join.apply(part, value, other.collect().get(part)));
        }

        @Override
        public <M> Parts<List<M>> exchange(int targets, Router<T, M> router) {
            List<List<M>> inboxes =
                    Stream.<List<M>>generate(ArrayList::new).limit(targets).toList();
            map((part, value) -> {
                router.route(
                        part, value, (target, message) -> inboxes.get(target).add(message));
                return part;
            });
            return new Held<>(inboxes);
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
