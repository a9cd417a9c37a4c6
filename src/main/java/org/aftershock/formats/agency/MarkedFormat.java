package org.aftershock.formats.agency;

import java.util.List;
import java.util.regex.Pattern;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.text.TextSource;

/** A format that a pattern in a file's head gives away. It leaves nothing to be guessed, so it is its own reader. */
abstract class MarkedFormat implements Format, EventReader {
    private final String name;
    private final Pattern mark;

    MarkedFormat(String name, Pattern mark) {
        this.name = name;
        this.mark = mark;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean recognises(String head) {
        return mark.matcher(head).find();
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) {
        return this;
    }
}
