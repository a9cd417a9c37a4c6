package org.aftershock.store.parquet;

import java.io.BufferedOutputStream;
import java.io.IOException;
import org.aftershock.files.Location;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** Adapts a {@link Location} to Parquet's output interface. */
record LocationOutput(Location location) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) throws IOException {
        CountingOutputStream out = new CountingOutputStream(new BufferedOutputStream(location.create(), 1 << 16));
        return new DelegatingPositionOutputStream(out) {
            @Override
            public long getPos() {
                return out.getByteCount();
            }
        };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
        return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
        return false;
    }

    @Override
    public long defaultBlockSize() {
        return 0;
    }
}
