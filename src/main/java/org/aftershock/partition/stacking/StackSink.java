package org.aftershock.partition.stacking;

import java.io.IOException;
import org.aftershock.catalog.Events;

/** Takes the rows of the {@code mainshocks} and {@code stacks} tables as a task makes them. */
public interface StackSink {
    void mainshock(Events events, int i, double followUpDays, double aftershockCount, boolean complex)
            throws IOException;

    void aftershock(Events mainshocks, int mainshock, Events events, int i, double distanceKm, double weight)
            throws IOException;

    /** A partition's rows. They are made on demand, since they can far outnumber the events. */
    @FunctionalInterface
    interface Factory {
        void emit(StackSink sink) throws IOException;
    }
}
