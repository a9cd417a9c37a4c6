package org.aftershock.files;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;

/**
 * Puts the path on failures of a file system. Every {@link Location} throws them as {@link FileSystemException}, so any
 * other {@link IOException} that ends a command is a bug.
 */
public final class FileErrors {
    private FileErrors() {}

    /** One call to a file system. */
    @FunctionalInterface
    public interface Call<T> {
        T run() throws IOException;
    }

    public static <T> T at(Location location, Call<T> call) throws FileSystemException {
        try {
            return call.run();
        } catch (FileSystemException e) {
            throw e;
        } catch (IOException e) {
            FileSystemException named = new FileSystemException(location.toString(), null, e.getMessage());
            named.initCause(e);
            throw named;
        }
    }

    public static InputStream reading(Location location, InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int read() throws IOException {
                return at(location, stream::read);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return at(location, () -> stream.read(into, offset, length));
            }
        };
    }

    public static OutputStream writing(Location location, OutputStream stream) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                at(location, () -> {
                    stream.write(bytes, offset, length);
                    return length;
                });
            }

            /** An object store uploads the file only now. */
            @Override
            public void close() throws IOException {
                at(location, () -> {
                    stream.close();
                    return stream;
                });
            }
        };
    }

    /** Java gives the cause only in words, in the user's language, so they are compared with those for a pipe of our own. */
    public static boolean isClosedPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage()).equals(failure.getMessage());
        }
    }
}
