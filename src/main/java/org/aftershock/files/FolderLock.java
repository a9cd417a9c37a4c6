package org.aftershock.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import org.aftershock.contract.UserError;

/**
 * A lock that keeps a second run out of a folder. On a local disk the operating system holds it and drops it with the
 * process. Elsewhere the holder keeps rewriting the lock file, and a file that stops changing is taken to be that of a
 * run that died.
 */
public interface FolderLock extends Closeable {
    String FILE = ".lock";

    /** Fails if the lock has been lost. */
    void confirm() throws IOException;

    static FolderLock take(Location folder) throws IOException {
        folder.makeFolder();
        return folder.resolve(FILE) instanceof LocalLocation file
                ? local(folder, file)
                : new Lease(folder, Duration.ofSeconds(2));
    }

    static UserError busy(Location folder) {
        return new UserError(
                "Another run is writing to " + folder + ". Wait for it to end, or name another folder with --out.");
    }

    /** Closing any channel to a file drops the process's lock on it, so a second taker in this JVM must not open one. */
    private static FolderLock local(Location folder, LocalLocation file) throws IOException {
        Path path = Objects.requireNonNull(file.path().getParent()).toRealPath().resolve(FILE);
        if (!Lease.HELD_HERE.add(path)) {
            throw busy(folder);
        }
        FileChannel opened = null;
        try {
            FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            opened = channel;
            if (channel.tryLock() == null) {
                throw busy(folder);
            }
            return new FolderLock() {
                @Override
                public void confirm() {}

                @Override
                public void close() throws IOException {
                    channel.close();
                    Lease.HELD_HERE.remove(path);
                }
            };
        } catch (IOException | RuntimeException e) {
            if (opened != null) {
                opened.close();
            }
            Lease.HELD_HERE.remove(path);
            throw e;
        }
    }
}
