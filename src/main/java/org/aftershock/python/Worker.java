package org.aftershock.python;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.aftershock.contract.Wording;
import org.aftershock.pipeline.Failures;
import org.aftershock.pipeline.SparkLog;

/**
 * Answers the Python package's requests one at a time, on its standard input and output. It opens no socket, and ends with its
 * input, also in the middle of a call. While it works it sends its progress, which also lets Python notice a Ctrl-C.
 */
public final class Worker {
    /** Whatever the JVM prints before this line is no part of a reply. */
    private static final String GREETING = "aftershock is ready";

    private static final int BEAT_MILLIS = 250;

    /** With no memory left, nothing may be printed, but this status can still be given. */
    private static final int NO_MEMORY_STATUS = 3;

    private final OutputStream out;
    private final Pages pages = new Pages();
    private final Progress progress = new Progress();
    private boolean busy;

    private Worker(OutputStream out) {
        this.out = out;
    }

    public static void main(String[] args) throws IOException {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        System.setOut(System.err);
        out.write(("\n" + GREETING + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
        SparkLog.silence();
        Thread.currentThread().setUncaughtExceptionHandler(Worker::end);
        new Worker(out).serve(System.in);
        System.exit(0);
    }

    /** Without a whole reply Python would wait for ever, so it is told by the end of this process. */
    private static void end(Thread thread, Throwable failure) {
        try {
            System.err.println(thread.getName() + ": " + failure);
        } finally {
            System.exit(failure instanceof OutOfMemoryError ? NO_MEMORY_STATUS : 1);
        }
    }

    private void serve(InputStream in) throws IOException {
        new Timer("progress", true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                beat(progress.line());
                            }
                        },
                        BEAT_MILLIS,
                        BEAT_MILLIS);
        ExecutorService calls = Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "calls");
            thread.setUncaughtExceptionHandler(Worker::end);
            return thread;
        });
        boolean open = true;
        while (open) {
            open = begin(Message.read(in), calls);
        }
    }

    private synchronized boolean begin(Optional<Message> next, ExecutorService calls) {
        next.ifPresent(request -> {
            busy = true;
            progress.say("reading the catalog");
            calls.execute(() -> reply(answer(request)));
        });
        return next.isPresent();
    }

    private Message answer(Message request) {
        boolean job = RunCall.NAME.equals(request.text("call"));
        PythonWording wording = job
                ? PythonWording.OF_JOBS
                : request.tables().isEmpty() ? PythonWording.OF_FILES : PythonWording.OF_TABLES;
        try {
            return job ? RunCall.answer(request, wording, progress) : pages.answer(request, wording, progress);
        } catch (Exception | Error e) {
            return failure(e, wording);
        }
    }

    private static Message failure(Throwable failure, Wording wording) {
        Optional<String> mendable = Failures.message(failure, wording);
        if (mendable.isPresent()) {
            return Message.of("error", mendable.get());
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return Message.of("bug", trace.toString());
    }

    private synchronized void beat(String line) {
        if (busy) {
            send(Message.of("progress", line));
        }
    }

    private synchronized void reply(Message message) {
        busy = false;
        send(message);
    }

    private void send(Message message) {
        try {
            message.write(out);
        } catch (IOException | RuntimeException | Error e) {
            end(Thread.currentThread(), e);
        }
    }
}
