package org.aftershock.selection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.files.Location;
import org.aftershock.partition.linking.Edges;
import org.aftershock.partition.linking.Links;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Tables;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.TableWriter;
import org.aftershock.store.parquet.Written;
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
    public static Written write(Staging staging, String selection, int part, Links links) throws IOException {
        try (TableWriter out =
                staging.writer(Schema.of(LinkRow.class), TableFolder.prefix(selection) + TableFolder.part(part))) {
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
            return out.finish();
        }
    }

    /** The triggered events of one output of a selection. */
    public static Parts<Edges> triggered(Engine engine, Tables tables, String output) throws IOException {
        return engine.tasks(tables.table(LinkRow.class).files(TableFolder.prefix(output)))
                .map((part, file) -> read(file));
    }

    /** The triggered events of a file. */
    public static Edges read(Location file) throws IOException {
        List<Edges> groups = new ArrayList<>();
        TableFolder.scan(
                file,
                in -> {
                    long[] triggered = in.longs("triggered");
                    groups.add(new Edges(in.texts("event_id"), in.texts("parent_id"), new int[in.rows()])
                            .pick(Rows.where(in.rows(), i -> triggered[i] != 0)));
                },
                "event_id",
                "parent_id",
                "triggered");
        return Edges.concat(groups);
    }
}
