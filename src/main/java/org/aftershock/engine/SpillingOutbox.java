package org.aftershock.engine;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The messages of one Spark task, which wait for the shuffle in memory or, once spilled, in a temporary file. */
final class SpillingOutbox<M> implements Parts.Outbox<M> {
    private final int part;
    private final List<Envelope<M>> held = new ArrayList<>();
    private @Nullable FileChannel file;
    private @Nullable ObjectOutputStream out;
    private int spilled;

    SpillingOutbox(int part) {
        this.part = part;
    }

    @Override
    public void send(int target, M message) {
        held.add(new Envelope<>(part, target, message));
    }

    @Override
    public void spill() throws IOException {
        if (out == null) {
            FileChannel opened = FileChannel.open(
                    Files.createTempFile("aftershock", ".spill"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) ended -> Uncheck.run(opened::close));
            file = opened;
            out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(opened), 1 << 16));
        }
        for (Envelope<M> message : held) {
            // A reset makes both streams forget the earlier messages.
            out.reset();
            out.writeObject(message);
        }
        out.flush();
        spilled += held.size();
        held.clear();
    }

    /** All messages, in the order in which they were sent. */
    Iterator<Envelope<M>> messages() throws IOException {
        if (file == null) {
            return held.iterator();
        }
        ObjectInputStream in =
                new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0)), 1 << 16));
        return new Iterator<>() {
            private int taken;

            @Override
            public boolean hasNext() {
                return taken < spilled + held.size();
            }

            @Override
            public Envelope<M> next() {
                return taken++ < spilled ? read(in) : held.get(taken - 1 - spilled);
            }
        };
    }

    @SuppressWarnings("unchecked") // The file holds what this outbox wrote.
    private Envelope<M> read(ObjectInputStream in) {
        try {
            return (Envelope<M>) in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
