package org.aftershock.pipeline;

import java.util.List;
import org.aftershock.store.Manifest;
import org.aftershock.store.Written;

/** Draws the report from the tables. */
public final class ReportStage {
    private ReportStage() {}

    /** The manifest is that of the stages before this one. */
    static Run.Outcome run(Run run, Manifest manifest) {
        return new Run.Outcome(Written.NOTHING, List.of(), manifest.rowCounts().size() + " tables");
    }
}
