package org.aftershock.etas.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.aftershock.contract.Column;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Table;
import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

@Table(
        name = "etas_setup",
        about = "The events and the time that the ETAS fit took, as stated in the job or found from the data.")
public record EtasSetupRow(
        @Column(value = "The first time of a target", unit = "UTC")
        Instant start,

        @Column(value = "The last", unit = "UTC") Instant end,
        @Column("M0, the least magnitude used") double minMagnitude,

        @Column("The largest magnitude up to the end of the fit")
        double maxMagnitude,

        @Column("The step in which magnitudes are given; 0 if they are continuous")
        double magnitudeStep,

        @Column("The b-value of the targets") double b,

        @Column("G, which sets the length of the gaps; null if there are none") @Nullable
        Double gap,

        @Column("smoothed or uniform") String background,

        @Column(value = "The area of catalog.region, or else of the events' box", unit = "km²")
        double areaKm2,

        @Column(value = "The box around that area", unit = "degrees")
        double west,

        @Column(value = "The box around that area", unit = "degrees")
        double east,

        @Column(value = "The box around that area", unit = "degrees")
        double south,

        @Column(value = "The box around that area", unit = "degrees")
        double north,

        @Column("The events from M0 up, at any time") long events,
        @Column("Those whose likelihood is maximised") long targets,

        @Column("Those between start and end that lie in a gap, and so only trigger")
        long inGaps) {
    public String inWords() {
        return Prose.format(
                "%,d targets of M ≥ %s from %s to %s; %s",
                targets,
                TableValues.plain(minMagnitude),
                LocalDate.ofInstant(start, ZoneOffset.UTC),
                LocalDate.ofInstant(end, ZoneOffset.UTC),
                gap == null
                        ? "no gaps"
                        : Prose.format(
                                "%,d more lie in gaps after large events (G = %s)", inGaps, TableValues.plain(gap)));
    }
}
