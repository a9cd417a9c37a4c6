package org.aftershock.partition.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** One value per partition, computed when it is needed. Values must be serializable to be exchanged, kept or collected. */
public interface Parts<T> {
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
    }
}
