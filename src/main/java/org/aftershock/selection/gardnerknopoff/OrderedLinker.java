package org.aftershock.selection.gardnerknopoff;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.layout.SpatialCells;
import org.aftershock.partition.linking.Links;
import org.aftershock.selection.gardnerknopoff.ClaimSweep.Decisions;

/**
 * Runs an {@link OrderedWindowRule} over many tasks, with exactly the result of one sequential pass. The largest events
 * come first in that pass, so the driver decides them alone. Then, round by round, each spatial cell decides the events
 * that no undecided event of another cell can affect. The events near the borders that remain after a bounded number of
 * rounds are decided by one task.
 */
final class OrderedLinker {
    private static final int MAX_ROUNDS = 8;

    private OrderedLinker() {}

    private record Candidates(Events own, Events foreign, Events known) implements Serializable {}

    static Parts<Links> link(DistributedCatalog catalog, OrderedWindowRule rule) {
        Engine engine = catalog.engine();
        Engine.Shared<SpatialCells> cells = engine.share(catalog.cells());
        Engine.Shared<Events> largest = engine.share(ClaimSweep.decide(rule, catalog.large(), Events.NONE, Events.NONE)
                .mainshocks());
        double largeAbove = catalog.largeAbove();
        Parts<Decisions> round = catalog.residents().map((cell, residents) -> {
            Events near = largest.get().pick(cells.get().touched(largest.get(), rule::radiusKm)[cell]);
            int[] claimants = ClaimSweep.claimants(rule, residents, near);
            return new Decisions(
                    Events.NONE,
                    residents.where(i -> claimants[i] < 0 && residents.magnitudes()[i] <= largeAbove));
        });
        Parts<Events> mainshocks = engine.tasks(Collections.nCopies(round.count(), 0))
                .map((cell, unused) -> cell == 0 ? largest.get() : Events.NONE);
        long fewEnough = catalog.extent().events() / catalog.partitions() / 4;
        long open = Long.MAX_VALUE;
        for (int done = 0; open > 0; done++) {
            round = decide(round, cells, rule, /* together= */ open <= fewEnough || done == MAX_ROUNDS)
                    .keep();
            mainshocks = mainshocks.zip(
                    round, (cell, before, decided) -> Events.concat(List.of(before, decided.mainshocks())));
            open = round.aggregate((cell, decided) -> (long) decided.open().size(), Long::sum);
        }
        Parts<List<Events>> reaching = mainshocks.exchange(
                round.count(),
                (cell, block, outbox) ->
                        IdPartitioner.send(cells.get().touched(block, rule::radiusKm), outbox, block::pick));
        return catalog.residents().zip(reaching, (cell, residents, blocks) -> {
            Events near = Events.concat(blocks);
            return Links.of(residents, ClaimSweep.claimants(rule, residents, near), near);
        });
    }

    private static Parts<Decisions> decide(
            Parts<Decisions> last, Engine.Shared<SpatialCells> cells, OrderedWindowRule rule, boolean together) {
        Parts<List<Candidates>> received = last.exchange(last.count(), (cell, decided, outbox) -> {
            if (together) {
                outbox.send(0, new Candidates(decided.open(), Events.NONE, decided.mainshocks()));
                return;
            }
            int[][] open = cells.get().touched(decided.open(), rule::radiusKm);
            int[][] known = cells.get().touched(decided.mainshocks(), rule::radiusKm);
            for (int target = 0; target < open.length; target++) {
                if (target == cell) {
                    outbox.send(target, new Candidates(decided.open(), Events.NONE, decided.mainshocks()));
                } else if (open[target].length + known[target].length > 0) {
                    outbox.send(
                            target,
                            new Candidates(
                                    Events.NONE,
                                    decided.open().pick(open[target]),
                                    decided.mainshocks().pick(known[target])));
                }
            }
        });
        return received.map((cell, messages) -> ClaimSweep.decide(
                rule,
                all(messages, Candidates::own),
                all(messages, Candidates::foreign),
                all(messages, Candidates::known)));
    }

    private static Events all(List<Candidates> messages, Function<Candidates, Events> kind) {
        return Events.concat(messages.stream().map(kind).toList());
    }
}
