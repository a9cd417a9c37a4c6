package org.aftershock.stage.compare;

import java.time.Instant;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** The tables in which {@code update} says how a run differs from the one before. */
public final class Changes {
    private Changes() {}

    /** One event that came, changed or went. */
    @Table(name = "event_changes", about = "The events that differ from those of the update before.")
    public record Event(
            @Column("The event") String eventId,

            @Column("added, revised (in time, place, depth or magnitude) or removed")
            String change,

            @Column(value = "Its origin time now, or when it was last seen", unit = "UTC")
            Instant time,

            @Column("Its magnitude now; null if removed") @Nullable
            Double magnitude,

            @Column("Its magnitude before; null if added") @Nullable
            Double earlierMagnitude) {}

    /** How many did. */
    @Table(name = "changes", about = "How much differs from the update before.")
    public record Count(
            @Column("The folder of the update before") String earlierRun,

            @Column("added, revised or removed events, or moved estimates")
            String change,

            @Column("How many") long count) {}

    /** One estimate outside its earlier interval. */
    @Table(
            name = "estimate_changes",
            about =
                    "The estimates and scaling quantities that have left the 95% interval that the update before gave them.")
    public record Moved(
            @Column("The selection") String selection,

            @Column("Lower edge of the bin; null for a quantity across bins") @Nullable
            Double binLow,

            @Column("The estimator") String estimator,

            @Column("The model; null for a quantity across bins") @Nullable
            String model,

            @Column("The parameter or quantity") String parameter,

            @Column("Its value now; null if there is none") @Nullable
            Double value,

            @Column("Its value before") double earlierValue,
            @Column("Lower end of its interval before") double earlierLow,
            @Column("Upper end of its interval before") double earlierHigh) {}
}
