package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.partition.engine.Engine;
import org.aftershock.partition.engine.Parts;
import org.aftershock.partition.layout.Cells;
import org.aftershock.partition.layout.Homes;
import org.aftershock.partition.layout.SpreadCatalog;
import org.aftershock.selection.ClaimSweep;
import org.aftershock.selection.ClaimSweep.Outcome;
import org.aftershock.selection.OrderedWindowRule;

/**
 * Gives a rule that depends on order exactly its sequential answer. The large events come first in that order, so the
 * driver settles them alone. Then, round by round, each cell settles what no open event across its border can change.
 * What is left after a bounded number of rounds, a thin seam along the borders, is settled by one task.
 */
public final class OrderedLinker {
    private static final int MAX_ROUNDS = 8;

    private OrderedLinker() {}

    private record Mail(Events own, Events foreign, Events known) implements Serializable {}

    public static Linked link(SpreadCatalog catalog, OrderedWindowRule rule) {
        Engine engine = catalog.engine();
        Engine.Shared<Cells> cells = engine.share(catalog.cells());
        Engine.Shared<Events> great = engine.share(ClaimSweep.settle(rule, catalog.large(), Events.NONE, Events.NONE)
                .mainshocks());
        double largeAbove = catalog.largeAbove();
        Parts<Outcome> round = catalog.residents().map((cell, residents) -> {
            Events near = great.get().pick(cells.get().touched(great.get(), rule::radiusKm)[cell]);
            int[] claimants = ClaimSweep.claimants(rule, residents, near);
            return new Outcome(
                    Events.NONE,
                    residents.where(i -> claimants[i] < 0 && residents.magnitudes()[i] <= largeAbove));
        });
        Parts<Events> mainshocks = engine.tasks(Collections.nCopies(round.count(), 0))
                .map((cell, unused) -> cell == 0 ? great.get() : Events.NONE);
        long seam = catalog.extent().events() / catalog.partitions() / 4;
        long open = Long.MAX_VALUE;
        for (int done = 0; open > 0; done++) {
            round = settle(round, cells, rule, /* together= */ open <= seam || done == MAX_ROUNDS)
                    .keep();
            mainshocks = mainshocks.zip(
                    round, (cell, before, outcome) -> Events.concat(List.of(before, outcome.mainshocks())));
            open = round.map((cell, outcome) -> outcome.open().size()).collect().stream()
                    .mapToLong(size -> size)
                    .sum();
        }
        Parts<List<Events>> reaching = mainshocks.exchange(
                round.count(),
                (cell, block, outbox) -> Homes.send(cells.get().touched(block, rule::radiusKm), outbox, block::pick));
        return Linked.of(catalog.residents().zip(reaching, (cell, residents, blocks) -> {
            Events near = Events.concat(blocks);
            return Links.of(residents, ClaimSweep.claimants(rule, residents, near), near);
        }));
    }

    private static Parts<Outcome> settle(
            Parts<Outcome> last, Engine.Shared<Cells> cells, OrderedWindowRule rule, boolean together) {
        Parts<List<Mail>> mail = last.exchange(last.count(), (cell, outcome, outbox) -> {
            if (together) {
                outbox.send(0, new Mail(outcome.open(), Events.NONE, outcome.mainshocks()));
                return;
            }
            int[][] open = cells.get().touched(outcome.open(), rule::radiusKm);
            int[][] known = cells.get().touched(outcome.mainshocks(), rule::radiusKm);
            for (int target = 0; target < open.length; target++) {
                if (target == cell) {
                    outbox.send(target, new Mail(outcome.open(), Events.NONE, outcome.mainshocks()));
                } else if (open[target].length + known[target].length > 0) {
                    outbox.send(
                            target,
                            new Mail(
                                    Events.NONE,
                                    outcome.open().pick(open[target]),
                                    outcome.mainshocks().pick(known[target])));
                }
            }
        });
        return mail.map((cell, letters) -> ClaimSweep.settle(
                rule, all(letters, Mail::own), all(letters, Mail::foreign), all(letters, Mail::known)));
    }

    private static Events all(List<Mail> letters, Function<Mail, Events> kind) {
        return Events.concat(letters.stream().map(kind).toList());
    }
}
