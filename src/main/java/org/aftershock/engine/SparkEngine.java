package org.aftershock.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.UUID;
import java.util.stream.StreamSupport;
import org.aftershock.contract.Lists;
import org.aftershock.files.Location;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkExecutorInfo;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Runs partitions as Spark tasks. It uses the Java RDD API alone, so one jar serves Spark 3.5 and 4, and sets nothing. */
public final class SparkEngine implements Engine {
    /** Spark's default share of the heap for storage and execution. */
    private static final double MEMORY_SHARE = 0.6;

    private final JavaSparkContext spark;
    private final Scratch scratch;
    private final List<Runnable> releases = new ArrayList<>();
    private final List<Runnable> runReleases = new ArrayList<>();

    /** The scratch folder must be reachable from every task. */
    public SparkEngine(JavaSparkContext spark, Location scratchFolder) {
        this.spark = spark;
        this.scratch = new FileScratch(scratchFolder);
    }

    @Override
    public <T> Parts<T> tasks(List<T> values) {
        List<Envelope<T>> wrapped = Lists.of(values.size(), part -> new Envelope<>(part, values.get(part)));
        return new Distributed<>(wrapped.isEmpty() ? spark.emptyRDD() : spark.parallelize(wrapped, wrapped.size()));
    }

    /**
     * Packs the rows of another RDD into blocks, which are held on disk until the run ends. A partition's value is a stream
     * of its blocks, so it must be used up within a task.
     *
     * @param packer takes some of the rows, and at least one
     */
    public <R, T> Parts<Iterator<T>> spool(JavaRDD<R> rows, Parts.Step<Iterator<R>, T> packer) {
        JavaRDD<Envelope<T>> blocks = rows.mapPartitionsWithIndex((part, own) -> packed(part, own, packer), false)
                .persist(StorageLevel.DISK_ONLY());
        runReleases.add(() -> blocks.unpersist(false));
        return new Distributed<>(blocks.mapPartitionsWithIndex(
                (part, own) -> List.of(new Envelope<>(
                                part,
                                StreamSupport.stream(Spliterators.spliteratorUnknownSize(own, 0), false)
                                        .map(block -> block.value)
                                        .iterator()))
                        .iterator(),
                false));
    }

    @Override
    public <T> Shared<T> share(T value) {
        Broadcast<Envelope<T>> broadcast = spark.broadcast(new Envelope<>(0, value));
        releases.add(() -> broadcast.unpersist(false));
        return () -> broadcast.value().value;
    }

    @Override
    public Scratch scratch() {
        return scratch;
    }

    @Override
    public int cores() {
        return spark.defaultParallelism();
    }

    @Override
    public long memoryBytes() {
        SparkExecutorInfo[] executors = spark.sc().statusTracker().getExecutorInfos();
        return (long) (MEMORY_SHARE * heapBytes() * Math.max(1, executors.length - 1));
    }

    @Override
    public long taskBytes() {
        return (long) (MEMORY_SHARE
                * heapBytes()
                / (spark.isLocal() ? cores() : spark.getConf().getInt("spark.executor.cores", 1)));
    }

    @Override
    public <R> R inScope(Work<R> work) throws IOException {
        int outer = releases.size();
        try {
            return work.run();
        } finally {
            release(releases.subList(outer, releases.size()));
        }
    }

    /** Leaves nothing of the run in Spark's memory. */
    @Override
    public void close() {
        release(releases);
        release(runReleases);
    }

    private void release(List<Runnable> held) {
        if (!spark.sc().isStopped()) {
            held.forEach(Runnable::run);
        }
        held.clear();
    }

    private long heapBytes() {
        return spark.isLocal()
                ? Runtime.getRuntime().maxMemory()
                : spark.getConf().getSizeAsMb("spark.executor.memory", "1g") << 20;
    }

    private final class Distributed<T> implements Parts<T> {
        private final JavaRDD<Envelope<T>> rdd;

        Distributed(JavaRDD<Envelope<T>> rdd) {
            this.rdd = rdd;
        }

        @Override
        public int count() {
            return rdd.getNumPartitions();
        }

        @Override
        public <R> Parts<R> map(Step<T, R> step) {
            return new Distributed<>(rdd.map(in -> new Envelope<>(in.to, step.apply(in.to, in.value))));
        }

        @Override
        public <U, R> Parts<R> zip(Parts<U> other, Join<T, U, R> join) {
            return new Distributed<>(rdd.zipPartitions(((Distributed<U>) other).rdd, (left, right) -> {
                Envelope<T> in = only(left);
                return List.of(new Envelope<>(in.to, join.apply(in.to, in.value, only(right).value)))
                        .iterator();
            }));
        }

        @Override
        public <M> Parts<List<M>> exchange(int targets, Router<T, M> router) {
            JavaRDD<Envelope<M>> sent = rdd.flatMap(in -> {
                SpillingOutbox<M> outbox = new SpillingOutbox<>(in.to);
                router.route(in.to, in.value, outbox);
                return outbox.messages();
            });
            return new Distributed<>(sent.keyBy(message -> message.to)
                    .partitionBy(new HashPartitioner(targets))
                    .values()
                    .mapPartitionsWithIndex(
                            (part, arriving) -> {
                                List<Envelope<M>> arrived = new ArrayList<>();
                                arriving.forEachRemaining(arrived::add);
                                arrived.sort(Comparator.comparingInt(message -> message.from));
                                return List.of(new Envelope<>(part, Lists.map(arrived, message -> message.value)))
                                        .iterator();
                            },
                            false));
        }

        @Override
        public Parts<T> keep() {
            return keep(releases);
        }

        @Override
        public Parts<T> keepForRun() {
            return keep(runReleases);
        }

        private Parts<T> keep(List<Runnable> until) {
            rdd.persist(StorageLevel.MEMORY_AND_DISK());
            until.add(() -> rdd.unpersist(false));
            return this;
        }

        @Override
        public List<T> collect() {
            return Lists.map(rdd.collect(), result -> result.value);
        }
    }

    private static <R, T> Iterator<Envelope<T>> packed(int part, Iterator<R> own, Parts.Step<Iterator<R>, T> packer) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return own.hasNext();
            }

            @Override
            public Envelope<T> next() {
                return Uncheck.get(() -> new Envelope<>(part, packer.apply(part, own)));
            }
        };
    }

    /** Reads to the end, which is when Spark lets go of a kept block. */
    private static <T> T only(Iterator<T> values) {
        T value = values.next();
        if (values.hasNext()) {
            throw new IllegalStateException("a partition holds one value");
        }
        return value;
    }

    private record FileScratch(Location folder) implements Scratch {
        @Override
        public void put(String name, long[] values) throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * values.length);
            bytes.asLongBuffer().put(values);
            Location attempt = folder.resolve(name + "." + UUID.randomUUID());
            attempt.writeAll(bytes.array());
            Location target = folder.resolve(name);
            if (target.exists() && !Arrays.equals(target.readAll(), bytes.array())) {
                attempt.moveTo(target);
            } else {
                attempt.finishAs(target);
            }
        }

        @Override
        public long[] get(String name) throws IOException {
            byte[] bytes = folder.resolve(name).readAll();
            long[] values = new long[bytes.length / Long.BYTES];
            ByteBuffer.wrap(bytes).asLongBuffer().get(values);
            return values;
        }

        @Override
        public void remove(String name) throws IOException {
            folder.resolve(name).delete();
        }
    }
}
