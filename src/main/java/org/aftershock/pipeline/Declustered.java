package org.aftershock.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.index.IdIndex;
import org.aftershock.selection.LinkRow;
import org.aftershock.selection.SelectionRow;
import org.aftershock.selection.clusters.ClusterRow;
import org.aftershock.stage.etas.EtasStage;
import org.aftershock.stage.etas.StoredFit;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.stage.select.StoredLinks;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;

/** The events that a finished run's selection left independent, read without Spark. */
public record Declustered(Events events, List<String> warnings) {

    /** The events are in time order. */
    public static Declustered of(Output output, String selection) throws IOException {
        List<String> known = Lists.map(output.rows(SelectionRow.class), SelectionRow::selection);
        if (selection.equals(EtasStage.NAME) && !known.contains(selection)) {
            return drawn(StoredFit.of(output));
        }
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
            ids.add(StoredLinks.triggered(file).ids());
        }
        IdIndex triggered = new IdIndex(Texts.concat(ids));
        return new Declustered(
                EventRow.read(output, all -> all.where(i -> triggered.rowOf(all.ids(), i) < 0)),
                droppedMainshocks(output, selection));
    }

    /** Each event is kept with its probability of being background. The draw follows from its id and the run's seed. */
    private static Declustered drawn(StoredFit fit) throws IOException {
        StoredFit.FittedEvents fitted = fit.events();
        Events all = fitted.events();
        long seed = fit.job().seed();
        return new Declustered(
                all.where(i -> new SplittableRandom(all.ids().hash(i) + seed).nextDouble()
                        < fitted.backgroundProbabilities()[i]),
                List.of(Prose.format(
                        "this is one random draw from the %,d events of M %s and up, of which %,.0f are expected to be background. Like any large event, a mainshock is dropped if it was triggered. Before %.10s, the fit's start, too many count as background",
                        all.size(),
                        fit.setup().minMagnitude(),
                        Arrays.stream(fitted.backgroundProbabilities()).sum(),
                        fit.setup().start())));
    }

    /** A folder of an earlier release has no clusters. */
    private static List<String> droppedMainshocks(Output output, String selection) throws IOException {
        DoubleSummaryStatistics dropped = new DoubleSummaryStatistics();
        for (Location file : output.table(ClusterRow.class).files(TableFolder.prefix(selection))) {
            TableFolder.scan(
                    file,
                    in -> {
                        Texts mainshocks = in.texts(ClusterRow.MAINSHOCK_ID);
                        Texts roots = in.texts(ClusterRow.ROOT_ID);
                        double[] magnitudes = in.doubles(ClusterRow.MAGNITUDE);
                        IntStream.range(0, in.rows())
                                .filter(i -> mainshocks.compare(i, roots, i) != 0)
                                .forEach(i -> dropped.accept(magnitudes[i]));
                    },
                    ClusterRow.MAINSHOCK_ID,
                    ClusterRow.ROOT_ID,
                    ClusterRow.MAGNITUDE);
        }
        return dropped.getCount() == 0
                ? List.of()
                : List.of(Prose.format(
                        "in %,d clusters the largest event, of up to M %s, counts as triggered and is dropped, while a smaller one stays. 'aftershock decluster' keeps the largest",
                        dropped.getCount(), dropped.getMax()));
    }
}
