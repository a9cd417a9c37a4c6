package org.aftershock.model;

import java.io.Serializable;
import org.aftershock.contract.Key;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Require;
import org.aftershock.contract.UserError;

/** Guards that stop a simulation before it exhausts the memory. */
public record Limits(
        @Key("Stop with an error past this many events, thinned ones included")
        int maxEvents,

        @Key("Run even if the branching ratio is 1 or more") boolean allowSupercritical)
        implements Serializable {
    public static final Limits DEFAULTS = new Limits(20_000_000, false);

    /** The most memory in use, while the growing columns, their sorted copy and the thinned catalog all exist. */
    private static final int BYTES_PER_EVENT = 200;

    public Limits {
        Require.within("max_events", maxEvents, 1, 100_000_000);
    }

    void check(double branchingRatio, String keysToLower) {
        if (!allowSupercritical && !(branchingRatio < 1)) {
            throw new UserError(Prose.format(
                    "these settings are supercritical: the branching ratio is %.3f, and cascades die out only under 1."
                            + " Lower %s, or set limits.allow_supercritical=true to run up to limits.max_events",
                    branchingRatio, keysToLower));
        }
    }

    int capacity() {
        return (int) Math.min(maxEvents, Runtime.getRuntime().maxMemory() / BYTES_PER_EVENT);
    }

    TooManyEvents exceeded() {
        boolean byHeap = capacity() < maxEvents;
        return new TooManyEvents(Prose.format(
                "the simulation needs more than %,d events, %s. Lower the productivity, the background rate or the"
                        + " span, or %s",
                capacity(),
                byHeap ? "which is all that the Java heap holds" : "the limit set by limits.max_events",
                byHeap ? "give Java a larger heap" : "raise the limit"));
    }
}
