package org.aftershock.selection.clusters;

import java.time.Instant;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** One cluster, with the statistics of Zaliapin and Ben-Zion (2013). */
@Table(
        name = "clusters",
        about = "Each cluster of the selections that form clusters. An event alone is a cluster of one.")
public record ClusterRow(
        @Column("The selection") String selection,
        @Column("The cluster, named by its mainshock's id") String clusterId,

        @Column("Its largest event; of equal ones, the earliest")
        String mainshockId,

        @Column("Its one event that is not triggered in links")
        String rootId,

        @Column(value = "The mainshock's time", unit = "UTC")
        Instant time,

        @Column(value = "The mainshock's epicentre", unit = "degrees")
        double latitude,

        @Column(value = "The mainshock's epicentre", unit = "degrees")
        double longitude,

        @Column("The mainshock's magnitude") double magnitude,
        @Column("Its events, the mainshock included") long events,
        @Column("Those before the mainshock") long foreshocks,
        @Column("Those after it") long aftershocks,

        @Column("The mainshock's magnitude less the largest aftershock's; null with no aftershock") @Nullable
        Double magnitudeGap,

        @Column(value = "From its first event to its last", unit = "days")
        double durationDays,

        @Column(value = "From the mainshock's epicentre to the farthest one", unit = "km")
        double extentKm,

        @Column("The mean number of links from a childless event up to the root; null under a rule that gives no tree")
        @Nullable
        Double leafDepth) {
    // The columns that are read as arrays, since the table is too large to read as rows.
    public static final String MAINSHOCK_ID = "mainshock_id";
    public static final String ROOT_ID = "root_id";
    public static final String MAGNITUDE = "magnitude";
}
