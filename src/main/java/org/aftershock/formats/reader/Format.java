package org.aftershock.formats.reader;

import java.io.IOException;
import java.util.List;
import org.aftershock.formats.text.TextSource;

/** A kind of catalog file. */
public interface Format {
    /** The value of {@code catalog.format} that chooses it. */
    String name();

    /** Whether a file that starts with this text is of this kind. */
    boolean recognises(String head);

    /** Determines whatever must be known of the whole file, and adds a sentence for each guess that it makes. */
    EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException;
}
