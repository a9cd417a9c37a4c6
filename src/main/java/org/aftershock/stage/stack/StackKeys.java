package org.aftershock.stage.stack;

import org.aftershock.contract.Key;
import org.aftershock.contract.Require;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.partition.stacking.MainshockArea;

/** The job keys that the stack stage adds. */
public record StackKeys(
        @Key("Where mainshocks may lie") MainshockArea mainshocks,
        @Key("The bins of mainshock magnitude") Bins bins,
        @Key("The size of the stacks") SizeLimit stacks) {
    public static final StackKeys DEFAULTS = new StackKeys(MainshockArea.DEFAULTS, Bins.DEFAULTS, SizeLimit.DEFAULTS);

    /** The guard against an answer too large to write. */
    public record SizeLimit(
            @Key(
                    "A selection is refused if its stacks would have more rows than this times the catalog's events, and over a million")
            double maxRowsPerEvent) {
        public static final SizeLimit DEFAULTS = new SizeLimit(50);

        public SizeLimit {
            Require.within("max_rows_per_event", maxRowsPerEvent, 1, 1e6);
        }

        public long maxRows(long events) {
            return (long) Math.max(1e6, maxRowsPerEvent * events);
        }
    }
}
