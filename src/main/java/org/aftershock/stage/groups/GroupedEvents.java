package org.aftershock.stage.groups;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Engine;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.groups.CommonCompleteness;
import org.aftershock.estimate.groups.GroupSurvey;
import org.aftershock.estimate.groups.Grouping;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.stacking.Bins;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.stage.ingest.IngestedCatalog;

/** The group of every event of a run under each grouping, kept beside the events. */
final class GroupedEvents {
    private final Parts<Events> events;
    private final Parts<int[][]> groups;
    private final List<CommonCompleteness> common;

    private record Address(int bin, int grouping, int share, int shares) implements Serializable {}

    GroupedEvents(List<Grouping> groupings, Completeness completeness, StageContext context) throws IOException {
        events = IngestedCatalog.of(context).events();
        boolean styled = groupings.stream().anyMatch(grouping -> grouping.key().equals(Grouping.FAULTING));
        Engine.Shared<List<Grouping>> shared = context.engine().share(groupings);
        groups = events.zip(IngestedCatalog.files(context), (part, own, file) -> {
                    Texts styles = styled ? EventRow.styles(file) : Texts.of(List.of());
                    return shared.get().stream()
                            .map(grouping -> IntStream.range(0, own.size())
                                    .map(i -> grouping.rule().groupOf(own, styles, i))
                                    .toArray())
                            .toArray(int[][]::new);
                })
                .keep();
        List<Integer> sizes = Lists.map(groupings, Grouping::size);
        List<GroupSurvey> surveys = events.zip(
                        groups,
                        (part, own, labels) -> Lists.of(
                                labels.length, k -> GroupSurvey.of(own, labels[k], sizes.get(k), completeness)))
                .aggregate(
                        (part, own) -> own,
                        (one, other) -> Lists.of(one.size(), k -> one.get(k).merge(other.get(k))));
        common = Lists.map(surveys, survey -> survey.commonCompleteness(completeness));
    }

    double minMagnitude(int grouping) {
        return common.get(grouping).magnitude();
    }

    /** For each task, the events of its bin that are in its groups. A bin follows from the magnitude, so they hold its mainshocks. */
    Parts<Membership> byTask(List<GroupTask> tasks, Bins bins) {
        List<CommonCompleteness> floors = common;
        List<Double> lows = tasks.stream()
                .map(task -> task.source().bin().binLow())
                .distinct()
                .sorted()
                .toList();
        double[] edges = Vectors.of(lows, low -> low);
        List<Address> addresses = Lists.map(
                tasks,
                task -> new Address(
                        lows.indexOf(task.source().bin().binLow()),
                        task.how().grouping(),
                        task.share(),
                        task.shares()));
        return events.zip(groups, (part, own, labels) -> Map.entry(own, labels))
                .<Membership>exchange(tasks.size(), (part, labelled, outbox) -> {
                    Events own = labelled.getKey();
                    int[][] byBin = Rows.grouped(
                            own.size(), edges.length, i -> Arrays.binarySearch(edges, bins.low(own.magnitudes()[i])));
                    for (int task = 0; task < addresses.size(); task++) {
                        Address address = addresses.get(task);
                        int[] labels = labelled.getValue()[address.grouping];
                        int[] rows = Rows.where(
                                byBin[address.bin], i -> Math.max(0, labels[i]) % address.shares == address.share);
                        outbox.send(task, Membership.of(own, rows, labels, floors.get(address.grouping)));
                    }
                })
                .map((task, parts) -> Membership.concat(parts));
    }
}
