package org.aftershock.stage.ingest;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanism;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.files.Location;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Tables;
import org.aftershock.store.parquet.Written;
import org.jspecify.annotations.Nullable;

/** The {@code events} table. */
@Table(name = "events", about = "The earthquakes that were kept, one row each.")
public record EventRow(
        @Column("The catalog's id, or one made from the event's content")
        String eventId,

        @Column(value = "Origin time", unit = "UTC") Instant time,

        @Column(value = "North of the equator", unit = "degrees")
        double latitude,

        @Column(value = "East of Greenwich, from -180 to 180", unit = "degrees")
        double longitude,

        @Column(value = "Positive downwards; null if unknown", unit = "km") @Nullable
        Double depthKm,

        @Column("As the catalog gives it") double magnitude,

        @Column("As the catalog gives it; null if unknown") @Nullable
        String magnitudeType,

        @Column(value = "Of one nodal plane, which dips to the right; null without a focal mechanism", unit = "degrees")
        @Nullable
        Double strike,

        @Column(value = "Of that plane", unit = "degrees") @Nullable
        Double dip,

        @Column(value = "On that plane; 90 is a thrust", unit = "degrees") @Nullable
        Double rake,

        @Column("The mechanism's style: thrust, normal, strike-slip or odd") @Nullable
        String faulting) {
    public static Written write(Staging staging, int part, Events events, Texts magnitudeTypes, Mechanisms mechanisms)
            throws IOException {
        if (events.size() == 0) {
            return Written.NOTHING;
        }
        Texts styles = mechanisms.styles(events.size());
        return staging.write(EventRow.class, TableFolder.part(part), out -> {
            for (int i = 0; i < events.size(); i++) {
                events.write(i, out);
                out.text(magnitudeTypes, i);
                out.number(mechanisms.angle(i, Mechanism::strike));
                out.number(mechanisms.angle(i, Mechanism::dip));
                out.number(mechanisms.angle(i, Mechanism::rake));
                out.text(styles, i);
                out.endRow();
            }
        });
    }

    /** A run's events in time order, without Spark. Each file is cut as it is read. */
    public static Events read(Tables tables, UnaryOperator<Events> cut) throws IOException {
        List<Events> kept = new ArrayList<>();
        for (Location file : tables.table(EventRow.class).files("")) {
            kept.add(cut.apply(read(file)));
        }
        return Events.concat(kept).inTimeOrder();
    }

    /** The style of each event of a file, as its label. */
    public static Texts styles(Location file) throws IOException {
        return Texts.concat(TableFolder.groups(file, in -> in.texts("faulting"), "faulting"));
    }

    public static Events read(Location file) throws IOException {
        return Events.concat(TableFolder.groups(
                file,
                in -> new Events(
                        in.texts("event_id"),
                        in.longs("time"),
                        in.doubles("latitude"),
                        in.doubles("longitude"),
                        in.doubles("depth_km"),
                        in.doubles("magnitude"))));
    }
}
