package org.aftershock.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.aftershock.files.Location;

/** One of the files or sheets in a container, as a stream of bytes. */
public interface Member extends Serializable {
    /** Empty if it is the whole of its file. */
    String name();

    InputStream open(Location container) throws IOException;
}
