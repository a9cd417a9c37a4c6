package org.aftershock.partition.linking;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.index.ParentIndex;
import org.aftershock.index.ParentMetric;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.layout.CellBounds;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.partition.layout.RowMessage;
import org.aftershock.partition.layout.SpatialCells;
import org.aftershock.partition.layout.TimeSlices;

/**
 * The exact distributed search for each event's parent, the earlier event of best score, in two rounds. First each
 * slice of time searches itself, the end of the slice before and the catalog's large events. Any better parent is then
 * both old and small, so each event is sent only to the spatial cells whose bound can still beat or tie its best score.
 */
public final class ParentSearch {
    private ParentSearch() {}

    /** Events in time order, each with its score and a row of the parents, or −1. */
    public record Found(Events events, int[] parentRows, Events parents, double[] scores) implements Serializable {
        /** Holds on to no candidate that is not a parent. */
        private static Found of(Events events, int[] candidateRows, Events candidates, double[] scores) {
            int[] renumbered = new int[candidates.size()];
            for (int row : candidateRows) {
                if (row >= 0) {
                    renumbered[row] = 1;
                }
            }
            int[] parents = Rows.where(renumbered.length, row -> renumbered[row] > 0);
            for (int k = 0; k < parents.length; k++) {
                renumbered[parents[k]] = k;
            }
            int[] parentRows = new int[candidateRows.length];
            Arrays.setAll(parentRows, i -> candidateRows[i] < 0 ? -1 : renumbered[candidateRows[i]]);
            return new Found(events, parentRows, candidates.pick(parents), scores);
        }
    }

    /** Which events take part; the others get no parent and are none. */
    @FunctionalInterface
    public interface DepthFilter extends Serializable {
        boolean sees(double depthKm);
    }

    private record Request(Events events, double[] scores, long before) implements Serializable {}

    private record Response(int[] rows, Events parents, double[] scores) implements Serializable {}

    public static Parts<Found> run(DistributedCatalog catalog, ParentMetric metric, DepthFilter filter) {
        TimeSlices slices = catalog.slices();
        Engine.Shared<Events> large = catalog.engine().share(catalog.large());
        Parts<Found> near = catalog.sliced()
                .map((slice, gathered) -> searchSlice(slices, slice, gathered, large.get(), metric, filter))
                .keep();
        if (catalog.partitions() == 1) {
            return near;
        }
        Engine.Shared<SpatialCells> cells = catalog.engine().share(catalog.cells());
        double largeAbove = catalog.largeAbove();
        Parts<List<RowMessage<Request>>> questions = near.exchange(catalog.partitions(), (slice, found, outbox) -> {
            long before = slices.lookBacks()[slice];
            if (slice > 0) {
                IdPartitioner.send(
                        promising(found, before, cells.get(), metric),
                        outbox,
                        rows -> new RowMessage<>(
                                slice,
                                rows,
                                new Request(found.events.pick(rows), Rows.pick(found.scores, rows), before)));
            }
        });
        Parts<List<RowMessage<Response>>> answers = RowMessage.answer(
                catalog.residents(),
                questions,
                near.count(),
                (cell, residents) -> answerer(
                        residents.where(i -> residents.magnitudes()[i] <= largeAbove
                                && filter.sees(residents.depthsKm()[i])),
                        metric));
        return near.zip(answers, (slice, found, replies) -> improved(found, replies));
    }

    private static Found searchSlice(
            TimeSlices slices, int slice, Events gathered, Events large, ParentMetric metric, DepthFilter filter) {
        Events own = slices.own(slice, gathered);
        Events known = Events.concat(List.of(large.where(i -> large.times()[i] < slices.lookBacks()[slice]), gathered));
        Events candidates = known.where(i -> filter.sees(known.depthsKm()[i]));
        double[] scores = new double[own.size()];
        Arrays.setAll(scores, i -> filter.sees(own.depthsKm()[i]) ? ParentIndex.ANY_SCORE : Double.NEGATIVE_INFINITY);
        return Found.of(
                own, new ParentIndex(candidates, metric).parents(own, Long.MAX_VALUE, scores), candidates, scores);
    }

    private static int[][] promising(Found found, long before, SpatialCells cells, ParentMetric metric) {
        Events events = found.events;
        double[] magnitudes = cells.byNode(CellBounds::largestUnshared);
        double[] terms = Vectors.map(magnitudes, metric::parentTerm);
        List<ParentMetric.Child> children =
                Lists.of(events.size(), i -> metric.child(events.times()[i], events.magnitudes()[i]));
        return cells.route(
                events,
                (i, node, chordSquared) -> metric.bound(
                                events.times()[i] - before + 1,
                                chordSquared,
                                magnitudes[node],
                                terms[node],
                                children.get(i))
                        <= found.scores[i]);
    }

    /** Questions arrive slice by slice, and so in the time order that the index needs. */
    private static Function<Request, Response> answerer(Events candidates, ParentMetric metric) {
        ParentIndex index = new ParentIndex(candidates, metric);
        return question -> {
            double[] scores = question.scores.clone();
            int[] parents = index.parents(question.events, question.before, scores);
            int[] rows = Rows.where(parents.length, i -> parents[i] >= 0);
            return new Response(rows, candidates.pick(Rows.pick(parents, rows)), Rows.pick(scores, rows));
        };
    }

    private static Found improved(Found found, List<RowMessage<Response>> replies) {
        Events parents = Events.concat(
                Lists.concat(List.of(found.parents), Lists.map(replies, reply -> reply.content().parents)));
        int[] parentRows = found.parentRows.clone();
        double[] scores = found.scores.clone();
        int offered = found.parents.size();
        for (RowMessage<Response> reply : replies) {
            Response answer = reply.content();
            for (int k = 0; k < answer.rows.length; k++, offered++) {
                int i = reply.rows()[answer.rows[k]];
                if (answer.scores[k] < scores[i]
                        || (answer.scores[k] == scores[i] && parents.compare(offered, parents, parentRows[i]) < 0)) {
                    scores[i] = answer.scores[k];
                    parentRows[i] = offered;
                }
            }
        }
        return new Found(found.events, parentRows, parents, scores);
    }
}
