package org.aftershock.selection.misd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.files.Location;
import org.aftershock.partition.linking.Edges;
import org.aftershock.store.Staging;
import org.aftershock.store.TableFolder;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.TableWriter;
import org.aftershock.store.parquet.Written;

/** The {@code misd_draws} table. */
@Table(
        name = "misd_draws",
        about = "The parents that MISD drew. An event has no row in a draw that left it to the background.")
public record DrawRow(
        @Column("The job's name for the MISD selection") String selection,

        @Column("Counted from 0; draw 0 is the one in links")
        long draw,

        @Column("The event") String eventId,
        @Column("Its parent in this draw") String parentId) {
    /** The {@code misd_background} table. */
    @Table(name = "misd_background", about = "Each event's probability, under MISD, of having no parent.")
    public record BackgroundRow(
            @Column("The job's name for the MISD selection") String selection,
            @Column("The event") String eventId,
            @Column("From 0 to 1") double backgroundProbability) {}

    /** Writes both tables. */
    public static Written write(Staging staging, String selection, int part, MisdLinks.LinkBlock drawn)
            throws IOException {
        String path = TableFolder.prefix(selection) + TableFolder.part(part);
        Texts name = Texts.of(List.of(selection));
        try (TableWriter draws = staging.writer(Schema.of(DrawRow.class), path);
                TableWriter background = staging.writer(Schema.of(BackgroundRow.class), path)) {
            Edges edges = drawn.edges();
            for (int k = 0; k < edges.draws().length; k++) {
                draws.text(name, 0);
                draws.whole(edges.draws()[k]);
                draws.text(edges.ids(), k);
                draws.text(edges.parentIds(), k);
                draws.endRow();
            }
            for (int i = 0; i < drawn.first().ids().size(); i++) {
                background.text(name, 0);
                background.text(drawn.first().ids(), i);
                background.number(drawn.backgroundProbabilities()[i]);
                background.endRow();
            }
            return draws.finish().plus(background.finish());
        }
    }

    public static Edges read(Location file) throws IOException {
        List<Edges> groups = new ArrayList<>();
        TableFolder.scan(
                file,
                in -> groups.add(new Edges(
                        in.texts("event_id"),
                        in.texts("parent_id"),
                        Arrays.stream(in.longs("draw"))
                                .mapToInt(Math::toIntExact)
                                .toArray())));
        return Edges.concat(groups);
    }
}
