package org.aftershock.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.aftershock.files.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * The process's stdout. Unlike {@code System.out} it remembers why a write failed, and then writes no more, so that what
 * did arrive has no hole.
 */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                out.write(bytes, offset, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Why some output was lost. A reader that has had enough, as {@code head} does, has lost nothing. */
    synchronized Optional<String> loss() {
        try {
            // A network disk may tell only now that it is full.
            if (failure == null && Files.isRegularFile(Path.of("/dev/stdout"))) {
                FileDescriptor.out.sync();
            }
        } catch (IOException e) {
            failure = e;
        }
        return Optional.ofNullable(failure)
                .filter(e -> !FileErrors.isClosedPipe(e))
                .map(e -> String.valueOf(e.getMessage()));
    }
}
