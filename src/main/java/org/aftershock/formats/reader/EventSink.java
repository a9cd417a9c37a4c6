package org.aftershock.formats.reader;

import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;
import org.jspecify.annotations.Nullable;

/** Receives what a reader finds. The reader may use the event again once the call returns. */
public interface EventSink {
    void event(RawEvent event, RowPosition place);

    void reject(String reason, RowPosition place);

    default boolean wantsMore() {
        return true;
    }

    /** Passes on a line that was parsed into the event, or its fault. A fault on an unfinished last line is a cut. */
    default void line(RawEvent event, @Nullable String fault, Lines lines, TextSource source) {
        if (fault != null && lines.isUnfinished()) {
            throw source.cutShort("it stops within line " + lines.line() + ", where " + fault);
        }
        row(event, fault, lines);
    }

    /** Takes the event, or rejects its row if there is a fault. */
    default void row(RawEvent event, @Nullable String fault, RowPosition place) {
        if (fault == null) {
            event(event, place);
        } else {
            reject(fault, place);
        }
    }
}
