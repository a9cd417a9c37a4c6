package org.aftershock.pipeline;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.aftershock.catalog.Rows;
import org.aftershock.job.Job;
import org.aftershock.partition.Distribution;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.partition.linking.Linked;
import org.aftershock.pipeline.tables.DrawRow;
import org.aftershock.pipeline.tables.LinkRow;
import org.aftershock.pipeline.tables.SelectionRow;
import org.aftershock.store.Staging;
import org.aftershock.store.Written;

/** Finds every event's parent under each selection, and writes {@code links}. */
final class SelectStage {
    private SelectStage() {}

    private record Tally(Written written, long triggered) implements Serializable {}

    static Run.Outcome run(Run run) throws IOException {
        SpreadCatalog catalog = run.catalog();
        Staging staging = run.staging;
        List<Written> written = new ArrayList<>();
        List<Record> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Job.NamedSelection selection : run.job.selections()) {
            String name = selection.name();
            List<String> outputs = selection.outputs();
            run.engine.inScope(() -> {
                Linked linked =
                        Distribution.of(name, selection.rule()).linker().link(catalog, run.end(), run.job.seed());
                List<Tally> tallies = linked.links()
                        .map((part, links) -> {
                            Written own = Written.NOTHING;
                            for (String output : outputs) {
                                own = own.plus(LinkRow.write(staging, output, part, links));
                            }
                            return new Tally(own, Rows.where(links.ids().size(), i -> links.triggered()[i]).length);
                        })
                        .collect();
                tallies.forEach(tally -> written.add(tally.written));
                Parts<Linked.Drawn> drawn = linked.drawn();
                if (drawn != null) {
                    written.addAll(drawn.map((part, block) -> DrawRow.write(staging, name, part, block))
                            .collect());
                }
                long triggered = tallies.stream().mapToLong(Tally::triggered).sum();
                outputs.forEach(output -> rows.add(new SelectionRow(
                        output,
                        selection.method(),
                        catalog.extent().events(),
                        triggered,
                        linked.threshold(),
                        linked.iterations(),
                        linked.caveat())));
                rows.addAll(linked.rows());
                if (linked.caveat() != null) {
                    warnings.add(name + ": " + linked.caveat() + ".");
                }
                run.say("  " + name + ": "
                        + describe(linked, triggered, catalog.extent().events()));
            });
        }
        written.add(staging.writeSmall(rows, List.of()));
        return new Run.Outcome(Written.sum(written), warnings, "links found");
    }

    private static String describe(Linked linked, long triggered, long events) {
        return String.format(Locale.ROOT, "%,d events triggered (%.1f%%)", triggered, 100.0 * triggered / events)
                + (linked.threshold() == null
                        ? ""
                        : String.format(Locale.ROOT, ", under log10 proximity %.2f", linked.threshold()))
                + (linked.iterations() == null
                        ? ""
                        : (linked.caveat() == null ? ", converged in " : ", NOT converged after ") + linked.iterations()
                                + " iterations");
    }
}
