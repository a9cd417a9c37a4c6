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

    /** One name for all the ways to write this place, as far as the file system can tell. */
    default String canonicalName() throws IOException {
        return toString();
    }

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

    /**
     * Renames within one file system, over an existing file if there is one. Off a local disk this may be a deletion of
     * the target, a copy and a deletion of the source, file by file.
     */
    void moveTo(Location target) throws IOException;

    /**
     * Gives a task's finished file its name. Another attempt of the task may be doing the same with the same content,
     * and may have reported success already, so a whole file of that name must never be missing, even for a moment.
     */
    default void finishAs(Location target) throws IOException {
        moveTo(target);
    }

    /** Deletes with all that it holds, if it exists. Links are removed, not followed. */
    void delete() throws IOException;

    /**
     * Gives a small file new content in one step, so that readers find the old or the new and never none.
     *
     * @param spare a free name on the same file system, for those that do this by a rename
     */
    default void replace(byte[] bytes, Location spare) throws IOException {
        spare.writeAll(bytes);
        spare.moveTo(this);
    }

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
