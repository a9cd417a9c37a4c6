package org.aftershock.api;

import java.util.List;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.aftershock.ingest.SequenceFile;
import org.aftershock.ingest.TypedTable;

/** One aftershock sequence that needs no cutting out of a catalog, and so no epicentres. */
public final class Sequence {
    private final String source;
    private final SequenceFile aftershocks;

    Sequence(String source, SequenceFile aftershocks) {
        this.source = source;
        this.aftershocks = aftershocks;
    }

    /** Reads a table of days since the mainshock, or a dated one whose largest event is the mainshock. */
    public static Sequence read(ReadSettings settings, String input) {
        return new Sequence(input, SequenceFile.read(settings.of(List.of(input))));
    }

    /** The same from a program's table. The Python package calls it, and {@link TypedTable} is internal. */
    public static Sequence of(ReadSettings settings, TypedTable table) {
        return new Sequence("the " + table.name(), SequenceFile.of(table, settings.keys()));
    }

    public DecayFit fit(FitSettings how) {
        Require.that(how.mainshock() == null, "mainshock", "is for a catalog, and this is one sequence already");
        if (how.radiusKm() != null) {
            throw Problem.NEEDS_MAINSHOCK.refusal();
        }
        return DecayFit.of(source, FitInput.of(aftershocks, how), how);
    }
}
