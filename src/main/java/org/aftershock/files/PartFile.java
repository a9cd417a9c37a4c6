package org.aftershock.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * A hidden local file that is being written, and that takes its real name only when whole. It is deleted when the
 * process ends, by Ctrl-C too. A process that is killed cannot do that, but loses its lock on the file, and the next
 * one that writes in the folder deletes every such file that nobody has locked.
 */
public final class PartFile implements Closeable {
    private static final String PREFIX = ".aftershock-";
    private static final String SUFFIX = ".part";

    /** Closing any channel to a file drops the process's lock on it, so a process must know its own without opening them. */
    private static final String OWN_PREFIX = PREFIX + UUID.randomUUID() + "-";

    private final Path path;
    private final FileChannel channel;

    private PartFile(Path path) throws IOException {
        this.path = path;
        path.toFile().deleteOnExit();
        channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            channel.lock();
        } catch (IOException noLocks) {
            // Some cluster file systems have none. There nobody else can lock the file, so nobody deletes it.
        }
    }

    public static PartFile in(Path folder) throws IOException {
        LocalLocation.of(folder).makeFolder();
        deleteAbandoned(folder);
        while (true) {
            PartFile part = new PartFile(folder.resolve(OWN_PREFIX + UUID.randomUUID() + SUFFIX));
            // Another process may have deleted it in the moment before it was locked.
            if (Files.exists(part.path)) {
                return part;
            }
            part.close();
        }
    }

    /** Unbuffered. Closing it leaves the file open, since that must stay locked until it is moved. */
    public OutputStream stream() {
        return CloseShieldOutputStream.wrap(Channels.newOutputStream(channel));
    }

    /** A network disk may tell only now that it is full, so the bytes are forced out before an older file is replaced. */
    public void moveTo(Path target) throws IOException {
        channel.force(false);
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        }
    }

    private static void deleteAbandoned(Path folder) throws IOException {
        if (!Files.isReadable(folder)) {
            return;
        }
        try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
            for (Path part : parts) {
                if (!String.valueOf(part.getFileName()).startsWith(OWN_PREFIX)
                        && Files.isRegularFile(part, LinkOption.NOFOLLOW_LINKS)) {
                    deleteUnlessLocked(part);
                }
            }
        }
    }

    private static synchronized void deleteUnlessLocked(Path part) {
        try (FileChannel other = FileChannel.open(part, StandardOpenOption.WRITE)) {
            if (other.tryLock() != null) {
                Files.delete(part);
            }
        } catch (IOException notOurs) {
            // It is another user's, or has just been finished.
        }
    }
}
