package org.aftershock.store.parquet;

import java.io.IOException;
import java.io.InputStream;
import org.aftershock.files.Location;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/**
 * Adapts a {@link Location} to Parquet's input interface. A seek opens the file again, which Parquet asks for a few
 * times per row group.
 */
record LocationInput(Location location) implements InputFile {
    @Override
    public long getLength() throws IOException {
        return location.size();
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
        SeekingStream cursor = new SeekingStream(location);
        return new DelegatingSeekableInputStream(cursor) {
            @Override
            public long getPos() {
                return cursor.position;
            }

            @Override
            public void seek(long position) throws IOException {
                cursor.seek(position);
            }
        };
    }

    @Override
    public String toString() {
        return location.toString();
    }

    private static final class SeekingStream extends InputStream {
        private final Location location;
        private InputStream in;
        private long position;

        SeekingStream(Location location) throws IOException {
            this.location = location;
            in = location.open(0);
        }

        void seek(long target) throws IOException {
            if (target != position) {
                in.close();
                in = location.open(target);
                position = target;
            }
        }

        @Override
        public int read() throws IOException {
            int value = in.read();
            position += value < 0 ? 0 : 1;
            return value;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            position += Math.max(0, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
