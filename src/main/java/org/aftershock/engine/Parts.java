package org.aftershock.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * A distributed collection with one value per partition, computed when it is needed. Values must be serializable to be
 * exchanged, kept or collected.
 */
public interface Parts<T> {
    /** The most values that {@link #aggregate} merges in one place. */
    int FAN_IN = 32;

    int count();

    <R> Parts<R> map(Step<T, R> step);

    /** Pairs the partitions of the same number. */
    <U, R> Parts<R> zip(Parts<U> other, Join<T, U, R> join);

    /** A shuffle. Each target receives its messages in the order of their senders' numbers. */
    <M> Parts<List<M>> exchange(int targets, Router<T, M> router);

    /** Holds the values once they are computed, until the engine's current scope ends. */
    Parts<T> keep();

    /** Holds the values once they are computed, until the run ends. */
    Parts<T> keepForRun();

    /** Runs a job and brings its values, which must be small, to the driver. */
    List<T> collect();

    /**
     * Runs a job that makes a small value of each partition, and merges those from first to last. Past {@link #FAN_IN}
     * partitions, runs of neighbours are first merged in tasks. The order is thus fixed by the number of partitions; a
     * result that must not depend on that number needs an associative merge, such as a sum in fixed point.
     */
    default <R> R aggregate(Step<T, R> summarise, Merge<R> merge) {
        Parts<R> values = map(summarise);
        while (values.count() > FAN_IN) {
            values = values.<R>exchange(
                            (values.count() + FAN_IN - 1) / FAN_IN,
                            (part, value, outbox) -> outbox.send(part / FAN_IN, value))
                    .map((part, run) -> run.stream().reduce(merge).orElseThrow());
        }
        return values.collect().stream().reduce(merge).orElseThrow();
    }

    /** Joins the values of an earlier and a later run of partitions. */
    @FunctionalInterface
    interface Merge<R> extends BinaryOperator<R>, Serializable {}

    /** Work on one partition. */
    @FunctionalInterface
    interface Step<T, R> extends Serializable {
        R apply(int part, T value) throws IOException;
    }

    /** Work on a pair of partitions. */
    @FunctionalInterface
    interface Join<T, U, R> extends Serializable {
        R apply(int part, T left, U right) throws IOException;
    }

    /** Sends messages from one partition to any others. */
    @FunctionalInterface
    interface Router<T, M> extends Serializable {
        void route(int part, T value, Outbox<M> outbox) throws IOException;
    }

    /** Takes a router's messages. */
    @FunctionalInterface
    interface Outbox<M> {
        void send(int target, M message);

        /** Lets the engine move the messages so far out of the heap. A router with no bound on its output calls it now and then. */
        default void spill() throws IOException {}
    }
}
