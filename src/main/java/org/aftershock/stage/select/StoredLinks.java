package org.aftershock.stage.select;

import java.io.IOException;
import java.util.Arrays;
import org.aftershock.catalog.Rows;
import org.aftershock.engine.Parts;
import org.aftershock.files.Location;
import org.aftershock.job.Job;
import org.aftershock.partition.linking.Edges;
import org.aftershock.selection.LinkRow;
import org.aftershock.selection.misd.DrawRow;
import org.aftershock.selection.misd.Misd;
import org.aftershock.stage.StageContext;
import org.aftershock.store.TableFolder;

/** Reads the triggered events and their parents back from the tables of {@link SelectStage}. */
public final class StoredLinks {
    private StoredLinks() {}

    /** What one output of a selection stacks: every draw of MISD, and the links of any other rule. */
    public static Parts<Edges> edges(StageContext context, Job.NamedSelection selection, String output)
            throws IOException {
        return selection.rule() instanceof Misd
                ? context.engine()
                        .tasks(context.table(DrawRow.class).files(TableFolder.prefix(selection.name())))
                        .map((part, file) -> drawn(file))
                : triggered(context, output);
    }

    /** The triggered events of one output of a selection. */
    public static Parts<Edges> triggered(StageContext context, String output) throws IOException {
        return context.engine()
                .tasks(context.table(LinkRow.class).files(TableFolder.prefix(output)))
                .map((part, file) -> triggered(file));
    }

    /** The triggered events of one file of {@code links}. */
    public static Edges triggered(Location file) throws IOException {
        return Edges.concat(TableFolder.groups(
                file,
                in -> {
                    long[] triggered = in.longs(LinkRow.TRIGGERED);
                    return new Edges(in.texts(LinkRow.EVENT_ID), in.texts(LinkRow.PARENT_ID), new int[in.rows()])
                            .pick(Rows.where(in.rows(), i -> triggered[i] != 0));
                },
                LinkRow.EVENT_ID,
                LinkRow.PARENT_ID,
                LinkRow.TRIGGERED));
    }

    private static Edges drawn(Location file) throws IOException {
        return Edges.concat(TableFolder.groups(
                file,
                in -> new Edges(
                        in.texts(DrawRow.EVENT_ID),
                        in.texts(DrawRow.PARENT_ID),
                        Arrays.stream(in.longs(DrawRow.DRAW))
                                .mapToInt(Math::toIntExact)
                                .toArray())));
    }
}
