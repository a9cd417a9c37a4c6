package org.aftershock.stage.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.index.IdIndex;
import org.aftershock.selection.LinkRow;
import org.aftershock.selection.SelectionRow;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;

/** The events that a finished run's selection left independent, read without Spark. */
public final class Declustered {
    private Declustered() {}

    /** In time order. */
    public static Events of(Output output, String selection) throws IOException {
        List<String> known = output.rows(SelectionRow.class).stream()
                .map(SelectionRow::selection)
                .toList();
        if (known.isEmpty()) {
            throw new UserError(
                    output.folder() + " has no links: its run stopped after ingest. Run it again with --until select.");
        }
        if (!known.contains(selection)) {
            throw new UserError("--declustered: " + output.folder() + " has no selection '" + selection + "'. "
                    + Names.suggest(selection, known));
        }
        List<Texts> ids = new ArrayList<>();
        for (Location file : output.table(LinkRow.class).files(TableFolder.prefix(selection))) {
            ids.add(LinkRow.read(file).ids());
        }
        IdIndex triggered = new IdIndex(Texts.concat(ids));
        List<Events> kept = new ArrayList<>();
        for (Location file : output.table(EventRow.class).files("")) {
            Events events = EventRow.read(file);
            kept.add(events.where(i -> triggered.rowOf(events.ids(), i) < 0));
        }
        return Events.concat(kept).inTimeOrder();
    }
}
