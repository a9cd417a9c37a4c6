package org.aftershock.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** Runs tasks over partitions of data: on Spark ({@link SparkEngine}) or in one thread ({@link LocalEngine}). */
public interface Engine extends AutoCloseable {
    /** A partition for each value. */
    <T> Parts<T> tasks(List<T> values);

    /** Makes a value available to all tasks, sending it to each machine once. */
    <T> Shared<T> share(T value);

    Scratch scratch();

    int cores();

    /** The memory that all executors have for kept values. */
    long memoryBytes();

    /** The heap that one task can count on. */
    long taskBytes();

    /** Does some work, and then drops what that work has kept and shared. Scopes may nest. */
    <R> R inScope(Work<R> work) throws IOException;

    /** Drops all that is still kept. */
    @Override
    default void close() {}

    /** Work on the driver. */
    @FunctionalInterface
    interface Work<R> {
        R run() throws IOException;
    }

    /** A shared value. */
    @FunctionalInterface
    interface Shared<T> extends Serializable {
        T get();
    }

    /** State that tasks hand from one iteration to the next, so that a long loop does not grow a long lineage. */
    interface Scratch extends Serializable {
        void put(String name, long[] values) throws IOException;

        long[] get(String name) throws IOException;

        void remove(String name) throws IOException;
    }
}
