package org.aftershock.stage.stack;

import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

/** The {@code stacks} table. Its first two columns stand in the names of its folders. */
@Table(
        name = "stacks",
        about = "One row per aftershock and sequence that holds it, in the folders selection=…/bin_low=….")
public record StackRow(
        @Column("The selection") String selection,

        @Column("Lower edge of the mainshock's magnitude bin")
        double binLow,

        @Column("The mainshock's event_id") String mainshockId,
        @Column("The aftershock") String eventId,

        @Column(value = "Time since the mainshock", unit = "days")
        double lagDays,

        @Column(value = "Great circle between the two epicentres", unit = "km")
        double distanceKm,

        @Column("The aftershock's magnitude") double magnitude,

        @Column("1, or one over the number of draws under MISD")
        double weight,

        @Column("The mainshock's magnitude") double mainshockMagnitude) {}
