package org.aftershock.selection;

import java.io.IOException;
import java.util.List;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.partition.linking.Links;
import org.jspecify.annotations.Nullable;

/** The {@code links} table. */
@Table(
        name = "links",
        about =
                "Each event's parent under each selection. The events that are not triggered are the declustered catalog.")
public record LinkRow(
        @Column("The selection") String selection,
        @Column("The event") String eventId,

        @Column("Its nearest neighbor, its claimant, or the largest event that disqualifies it; null if none") @Nullable
        String parentId,

        @Column(value = "For nearest-neighbor alone", unit = "log10(year km^Df)") @Nullable
        Double log10Proximity,

        @Column(value = "For nearest-neighbor alone", unit = "log10(year)") @Nullable
        Double log10RescaledTime,

        @Column(value = "For nearest-neighbor alone", unit = "log10(km^Df)") @Nullable
        Double log10RescaledDistance,

        @Column("Whether the selection counts the event as triggered")
        boolean triggered) {
    // The columns that are read as arrays, since the table is too large to read as rows.
    public static final String EVENT_ID = "event_id";
    public static final String PARENT_ID = "parent_id";
    public static final String TRIGGERED = "triggered";

    public static void write(String selection, Links links, CellWriter out) throws IOException {
        Texts name = Texts.of(List.of(selection));
        double[] times = links.rescaledTimes();
        double[] distances = links.rescaledDistances();
        for (int i = 0; i < links.ids().size(); i++) {
            double time = times == null ? Double.NaN : times[i];
            double distance = distances == null ? Double.NaN : distances[i];
            out.text(name, 0);
            out.text(links.ids(), i);
            out.text(links.parentIds(), i);
            out.number(time + distance);
            out.number(time);
            out.number(distance);
            out.flag(links.triggered()[i]);
            out.endRow();
        }
    }
}
