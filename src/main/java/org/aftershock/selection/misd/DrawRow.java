package org.aftershock.selection.misd;

import java.io.IOException;
import java.util.List;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.aftershock.partition.linking.Edges;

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
    // The columns that are read as arrays, since the table is too large to read as rows.
    public static final String EVENT_ID = "event_id";
    public static final String PARENT_ID = "parent_id";
    public static final String DRAW = "draw";

    /** The {@code misd_background} table. */
    @Table(name = "misd_background", about = "Each event's probability, under MISD, of having no parent.")
    public record BackgroundRow(
            @Column("The job's name for the MISD selection") String selection,
            @Column("The event") String eventId,
            @Column("From 0 to 1") double backgroundProbability) {
        static void write(String selection, Texts ids, double[] probabilities, CellWriter out) throws IOException {
            Texts name = Texts.of(List.of(selection));
            for (int i = 0; i < ids.size(); i++) {
                out.text(name, 0);
                out.text(ids, i);
                out.number(probabilities[i]);
                out.endRow();
            }
        }
    }

    static void write(String selection, Edges edges, CellWriter out) throws IOException {
        Texts name = Texts.of(List.of(selection));
        for (int k = 0; k < edges.draws().length; k++) {
            out.text(name, 0);
            out.whole(edges.draws()[k]);
            out.text(edges.ids(), k);
            out.text(edges.parentIds(), k);
            out.endRow();
        }
    }
}
