package org.aftershock.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;

/**
 * An input as the driver sees it, with which a task compares what it sees. A plain path may lead to another file on each
 * machine, so its content is compared. A URI is one file for all, and only its size is, in case it has been replaced.
 *
 * @param blocks the CRC of each block of the file from {@code firstBlock} on
 */
public record FileChecksums(Location file, long bytes, int firstBlock, int[] blocks) implements Serializable {
    private static final int BLOCK_BYTES = 1 << 20;

    static FileChecksums of(Location file) {
        try {
            long bytes = file.size();
            int count = file instanceof LocalLocation ? blocksIn(bytes) : 0;
            return new FileChecksums(file, bytes, 0, read(file, bytes, 0, count));
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    /** Of the checksums of a whole file, those that cover these bytes. */
    FileChecksums part(long from, long to) {
        int first = Math.min(blocks.length, (int) (from / BLOCK_BYTES));
        return new FileChecksums(
                file, bytes, first, Arrays.copyOfRange(blocks, first, Math.min(blocks.length, blocksIn(to))));
    }

    /** Refuses a file that this machine lacks, or holds in another version. */
    void confirm() {
        try {
            long own = file.size();
            if (own != bytes) {
                throw new NotShared(file + " has " + own + " bytes for a task, and had " + bytes + " for the driver");
            }
            if (!Arrays.equals(blocks, read(file, bytes, firstBlock, blocks.length))) {
                throw new NotShared(file + " has other content for a task than it had for the driver");
            }
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw new NotShared(file + " was read by the driver, but a task cannot find or may not read it");
        } catch (IOException e) {
            throw Inputs.unreadable(file, e);
        }
    }

    private static int blocksIn(long bytes) {
        return (int) ((bytes + BLOCK_BYTES - 1) / BLOCK_BYTES);
    }

    private static int[] read(Location file, long bytes, int firstBlock, int count) throws IOException {
        int[] checksums = new int[count];
        if (count > 0) {
            byte[] block = new byte[(int) Math.min(BLOCK_BYTES, bytes)];
            try (InputStream in = file.open((long) firstBlock * BLOCK_BYTES)) {
                for (int k = 0; k < count; k++) {
                    CRC32C crc = new CRC32C();
                    crc.update(block, 0, in.readNBytes(block, 0, block.length));
                    checksums[k] = (int) crc.getValue();
                }
            }
        }
        return checksums;
    }

    /** It has no stack trace, which Spark would log for each attempt of the task. */
    private static final class NotShared extends UserError {
        NotShared(String problem) {
            super(problem + ". On a cluster, an input must be a URI or a path that every machine shares."
                    + " If the file has just changed, read it again.");
            setStackTrace(new StackTraceElement[0]);
        }
    }
}
