package org.aftershock.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;

/** A file or folder that may or may not exist. It can travel to a task; {@code toString} is the name to show users. */
public interface Location extends Serializable {
    /** The last part of the path. */
    String name();

    Location resolve(String child);

    boolean exists() throws IOException;

    boolean isFolder() throws IOException;

    long size() throws IOException;

    /** The folder's entries, by name; none if it does not exist. */
    List<Location> list() throws IOException;

    /** An unbuffered stream that starts at the given byte. */
    InputStream open(long offset) throws IOException;

    /** Creates or empties the file, and makes its parent folders. */
    OutputStream create() throws IOException;

    void makeFolder() throws IOException;

    /** Renames within one file system, over an existing file if there is one. */
    void moveTo(Location target) throws IOException;

    /** Deletes with all that it holds, if it exists. Links are removed, not followed. */
    void delete() throws IOException;

    default byte[] readAll() throws IOException {
        try (InputStream in = open(0)) {
            return in.readAllBytes();
        }
    }

    default void writeAll(byte[] bytes) throws IOException {
        try (OutputStream out = create()) {
            out.write(bytes);
        }
    }
}
