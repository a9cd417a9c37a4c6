package org.aftershock.stage.compare;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Parts;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.files.Location;
import org.aftershock.index.IdIndex;
import org.aftershock.job.Job;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.partition.layout.IdPartitioner;
import org.aftershock.stage.Stage;
import org.aftershock.stage.StageContext;
import org.aftershock.stage.StageResult;
import org.aftershock.stage.estimate.EstimateStage;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.stage.ingest.IngestStage;
import org.aftershock.stage.ingest.IngestedCatalog;
import org.aftershock.store.Output;
import org.aftershock.store.Staging;
import org.aftershock.store.Tables;
import org.aftershock.store.parquet.Written;
import org.jspecify.annotations.Nullable;

/** Writes how a run differs from an earlier one: in its events, which meet by id in tasks, and in its estimates. */
public final class CompareStage implements Stage<Stage.NoSettings> {
    private static final List<String> KINDS = List.of("added", "revised", "removed");

    private record ChangeCounts(Written written, List<Long> counts) implements Serializable {}

    private record Name(
            String selection,
            @Nullable Double binLow,
            String estimator,
            @Nullable String model,
            String parameter) {}

    @Override
    public Outline outline() {
        return Outline.of("compare", IngestStage.NAME).using(List.of(EstimateStage.NAME));
    }

    @Override
    public NoSettings settings(Job job) {
        return new NoSettings();
    }

    @Override
    public List<Class<? extends Record>> tables() {
        return List.of(Changes.Count.class, Changes.Event.class, Changes.Moved.class);
    }

    @Override
    public boolean isEnabled(NoSettings settings, StageContext context) {
        return context.baseline().isPresent();
    }

    @Override
    public boolean isReusable() {
        return false;
    }

    @Override
    public StageResult run(NoSettings settings, StageContext context) throws IOException {
        Output earlier = context.baseline().orElseThrow();
        DistributedCatalog catalog = IngestedCatalog.of(context);
        Staging staging = context.staging();
        Parts<Location> files =
                context.engine().tasks(earlier.table(EventRow.class).files(""));
        Parts<Events> before =
                IdPartitioner.gather(files.map((part, file) -> EventRow.read(file)), catalog.partitions());
        List<ChangeCounts> tallies = catalog.byId()
                .zip(before, (part, now, then) -> compare(staging, part, now, then))
                .collect();
        List<Record> rows = new ArrayList<>(moved(values(earlier), values(context)));
        List<Changes.Count> counts = new ArrayList<>();
        for (String kind : KINDS) {
            long count = tallies.stream()
                    .mapToLong(tally -> tally.counts.get(KINDS.indexOf(kind)))
                    .sum();
            counts.add(new Changes.Count(earlier.folder().name(), kind, count));
        }
        counts.add(new Changes.Count(earlier.folder().name(), "moved", rows.size()));
        rows.addAll(counts);
        return new StageResult(
                Written.sum(Lists.map(tallies, ChangeCounts::written))
                        .plus(staging.writeSmall(rows, List.of(Changes.Moved.class))),
                List.of(),
                "with " + earlier.folder().name());
    }

    private static ChangeCounts compare(Staging staging, int part, Events now, Events then) throws IOException {
        List<Changes.Event> changes = new ArrayList<>();
        IdIndex earlier = new IdIndex(then.ids());
        BitSet found = new BitSet();
        for (int i = 0; i < now.size(); i++) {
            int j = earlier.rowOf(now.ids(), i);
            if (j < 0 || !same(now, i, then, j)) {
                changes.add(new Changes.Event(
                        now.ids().get(i),
                        j < 0 ? "added" : "revised",
                        Time.instant(now.times()[i]),
                        now.magnitudes()[i],
                        j < 0 ? null : then.magnitudes()[j]));
            }
            if (j >= 0) {
                found.set(j);
            }
        }
        for (int j = found.nextClearBit(0); j < then.size(); j = found.nextClearBit(j + 1)) {
            changes.add(new Changes.Event(
                    then.ids().get(j), "removed", Time.instant(then.times()[j]), null, then.magnitudes()[j]));
        }
        List<Long> counts = Lists.map(
                KINDS, kind -> Lists.count(changes, change -> change.change().equals(kind)));
        return new ChangeCounts(staging.writeRecords(Changes.Event.class, part, changes), counts);
    }

    private static boolean same(Events a, int i, Events b, int j) {
        return a.times()[i] == b.times()[j]
                && a.latitudes()[i] == b.latitudes()[j]
                && a.longitudes()[i] == b.longitudes()[j]
                && a.magnitudes()[i] == b.magnitudes()[j]
                && Double.compare(a.depthsKm()[i], b.depthsKm()[j]) == 0;
    }

    /** The estimates that have left their earlier interval, or lost their value. */
    private static List<Changes.Moved> moved(Map<Name, Estimated> earlier, Map<Name, Estimated> now) {
        List<Changes.Moved> moved = new ArrayList<>();
        earlier.forEach((name, then) -> {
            Estimated found = now.get(name);
            if (found == null || then.value() == null || then.low() == null || then.high() == null) {
                return;
            }
            Double value = found.value();
            if (value == null || (!value.equals(then.value()) && (value < then.low() || value > then.high()))) {
                moved.add(new Changes.Moved(
                        name.selection,
                        name.binLow,
                        name.estimator,
                        name.model,
                        name.parameter,
                        value,
                        then.value(),
                        then.low(),
                        then.high()));
            }
        });
        return moved;
    }

    private static Map<Name, Estimated> values(Tables tables) throws IOException {
        Map<Name, Estimated> values = new LinkedHashMap<>();
        for (Scaling row : tables.rows(Scaling.class)) {
            values.putIfAbsent(new Name(row.selection(), null, row.estimator(), null, row.quantity()), row);
        }
        for (Estimate row : tables.rows(Estimate.class)) {
            values.putIfAbsent(
                    new Name(row.selection(), row.binLow(), row.estimator(), row.model(), row.parameter()), row);
        }
        return values;
    }
}
