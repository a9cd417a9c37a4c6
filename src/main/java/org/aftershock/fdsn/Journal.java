package org.aftershock.fdsn;

import java.io.IOException;
import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.files.Location;
import org.aftershock.ingest.Inputs;

/**
 * Replaces several files of a folder together, even where a rename is a delete, a copy and a delete. The new files are
 * first written as drafts. An empty marker then says that they are whole, and stays until all have been moved into place.
 */
final class Journal {
    static final String MARKER = Inputs.UNFINISHED_FETCH;
    static final String DRAFT = "_draft";

    private final Location folder;

    /** Finishes or drops what a killed writer has left. The caller holds the folder's lock. */
    Journal(Location folder) throws IOException {
        this.folder = folder;
        if (folder.resolve(MARKER).exists()) {
            moveDrafts();
        } else {
            for (Location draft : drafts()) {
                draft.delete();
            }
        }
    }

    void draft(String name, byte[] content) throws IOException {
        folder.resolve(DRAFT + name).writeAll(content);
    }

    void commit() throws IOException {
        folder.resolve(MARKER).writeAll(new byte[0]);
        moveDrafts();
    }

    private void moveDrafts() throws IOException {
        for (Location draft : drafts()) {
            draft.moveTo(folder.resolve(draft.name().substring(DRAFT.length())));
        }
        folder.resolve(MARKER).delete();
    }

    private List<Location> drafts() throws IOException {
        return Lists.where(folder.list(), file -> file.name().startsWith(DRAFT));
    }
}
