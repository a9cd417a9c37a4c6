package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.aftershock.files.Location;

/** Reads a file at any position, for a library that must seek. */
final class LocationChannel implements SeekableByteChannel {
    private static final int BLOCK = 1 << 16;

    private final Location file;
    private final long size;
    private byte[] block = {};
    private long blockStart;
    private long position;

    LocationChannel(Location file) throws IOException {
        this.file = file;
        size = file.size();
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position >= size) {
            return -1;
        }
        if (position < blockStart || position >= blockStart + block.length) {
            blockStart = position - position % BLOCK;
            try (InputStream in = file.open(blockStart)) {
                block = in.readNBytes(BLOCK);
            }
        }
        int count = (int) Math.min(into.remaining(), blockStart + block.length - position);
        into.put(block, (int) (position - blockStart), count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long next) {
        position = next;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long length) {
        throw new NonWritableChannelException();
    }

    @Override
    public void close() {}
}
