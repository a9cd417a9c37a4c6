package org.aftershock.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * A {@link FolderLock} for file systems that have no locks: a file with the holder's token and a counter, rewritten at
 * regular intervals.
 */
public final class Lease implements FolderLock {
    static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private static final int SILENT_BEATS = 8;

    private final Location folder;
    private final Location file;
    private final String token = UUID.randomUUID().toString();
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "aftershock-lease");
        thread.setDaemon(true);
        return thread;
    });
    private long beats;

    /** Whether the last write failed, and so may have left the file empty or cut short. */
    private boolean writeFailed;

    public Lease(Location folder, Duration beat) throws IOException {
        this.folder = folder;
        file = folder.resolve(FILE);
        String seen = observe();
        for (int waited = 0; !seen.isEmpty() && waited < SILENT_BEATS; waited++) {
            pause(beat);
            String now = observe();
            if (!now.isEmpty() && !now.equals(seen)) {
                throw FolderLock.busy(folder);
            }
        }
        write();
        pause(beat.dividedBy(4));
        confirm();
        var unused = heart.scheduleWithFixedDelay(this::beat, beat.toMillis(), beat.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void confirm() throws IOException {
        if (!isHeld()) {
            throw FolderLock.busy(folder);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        heart.shutdown();
        if (isHeld()) {
            file.delete();
        }
    }

    private synchronized void beat() {
        try {
            if (!heart.isShutdown() && isHeld()) {
                write();
            }
        } catch (IOException e) {
            // The next beat tries again, and confirm() notices if the lease was lost meanwhile.
        }
    }

    private synchronized void write() throws IOException {
        writeFailed = true;
        file.writeAll((token + " " + beats++).getBytes(StandardCharsets.UTF_8));
        writeFailed = false;
    }

    private synchronized boolean isHeld() throws IOException {
        String text = read();
        return text.startsWith(token) || (writeFailed && token.startsWith(text.strip()));
    }

    /** A holder that is killed while writing can leave a file that cannot be read, such as one with a wrong checksum. */
    private String observe() {
        try {
            return read();
        } catch (IOException e) {
            return "unreadable";
        }
    }

    /** A file that is just being rewritten reads as a blank, which differs from no file. */
    private String read() throws IOException {
        return file.exists() ? new String(file.readAll(), StandardCharsets.UTF_8) + " " : "";
    }

    private static void pause(Duration duration) throws IOException {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while waiting for a lock", e);
        }
    }
}
