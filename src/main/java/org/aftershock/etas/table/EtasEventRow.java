package org.aftershock.etas.table;

import java.io.IOException;
import java.io.Serializable;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

@Table(name = "etas_events", about = "What the constant-p model says of each event from M0 up.")
public record EtasEventRow(
        @Column("The event") String eventId,
        @Column("Whether the fit took it as a target") boolean target,

        @Column(value = "The model's rate at its time and place", unit = "1/(day km²)")
        double intensity,

        @Column("Its probability of having no parent") double backgroundProbability,

        @Column("Its likeliest parent; null for the first event") @Nullable
        String parentId,

        @Column("The probability of that parent") @Nullable Double parentProbability,

        @Column(value = "The width of its kernel in a smoothed background; null if it has none", unit = "km") @Nullable
        Double bandwidthKm) {
    // The columns that are read as arrays, since the table is too large to read as rows.
    public static final String EVENT_ID = "event_id";
    public static final String BACKGROUND_PROBABILITY = "background_probability";
    public static final String BANDWIDTH_KM = "bandwidth_km";

    /** The rows of one task, as columns. */
    public record Block(
            Texts ids,
            boolean[] targets,
            double[] intensities,
            double[] backgroundProbabilities,
            Texts parentIds,
            double[] parentProbabilities,
            double[] bandwidthsKm)
            implements CellWriter.Source, Serializable {
        @Override
        public void writeTo(CellWriter out) throws IOException {
            for (int i = 0; i < targets.length; i++) {
                out.text(ids, i);
                out.flag(targets[i]);
                out.number(intensities[i]);
                out.number(backgroundProbabilities[i]);
                out.text(parentIds, i);
                out.number(parentProbabilities[i]);
                out.number(bandwidthsKm[i]);
                out.endRow();
            }
        }
    }
}
