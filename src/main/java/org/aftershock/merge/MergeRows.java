package org.aftershock.merge;

import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** The tables of a merge. */
public final class MergeRows {
    public static final List<Class<? extends Record>> TABLES = List.of(
            RecordRow.class, SourceRow.class, OffsetRow.class, RelationRow.class, PairRow.class, DoubtRow.class);

    private MergeRows() {}

    @Table(
            name = "merged_records",
            about = "Every record of a merge, as its source gives it, with the event that it became part of.")
    public record RecordRow(
            @Column("The event_id of its merged event, which a filter may have set aside")
            String mergedId,

            @Column("Its source") String source,
            @Column("Its own id") String recordId,

            @Column(value = "Origin time, after catalog.merge.clocks", unit = "UTC")
            Instant time,

            @Column(value = "North of the equator", unit = "degrees")
            double latitude,

            @Column(value = "East of Greenwich", unit = "degrees")
            double longitude,

            @Column(value = "Null if unknown", unit = "km") @Nullable
            Double depthKm,

            @Column("Before any conversion") double magnitude,

            @Column("Before any conversion; null if unknown") @Nullable
            String magnitudeType,

            @Column("Whether it stands for the event") boolean preferred) {
        public static void write(MergedBlock block, List<String> sources, CellWriter out) throws IOException {
            SourceRecords records = block.records();
            Events events = records.events();
            Texts names = Texts.of(sources);
            Texts ids = block.mergedIds(Rows.where(records.size(), row -> true));
            for (int i = 0; i < records.size(); i++) {
                out.text(ids, i);
                out.text(names, records.sources()[i]);
                events.write(i, out);
                out.text(records.magnitudeTypes(), i);
                out.flag(block.preferred()[i] == i);
                out.endRow();
            }
        }
    }

    @Table(name = "merge_sources", about = "What became of each source's records, before the filters.")
    public record SourceRow(
            @Column("From 1") long priority,
            @Column("The source") String source,

            @Column(value = "Its first record; null if it has none", unit = "UTC") @Nullable
            Instant start,

            @Column(value = "Its last", unit = "UTC") @Nullable
            Instant end,

            @Column("Its earthquakes") long records,
            @Column("Those that another source has too") long matched,
            @Column("Those that stand for their events") long kept)
            implements Serializable {}

    @Table(
            name = "merge_offsets",
            about = "How two sources' records of one earthquake differ: the other's value less the first's.")
    public record OffsetRow(
            @Column("The source of higher priority") String source,
            @Column("The other source") String otherSource,
            @Column("The events that both have") long matched,

            @Column("The sure matches, which the other columns describe; those are null if they are too few")
            long sure,

            @Column(value = "The median offset in time", unit = "s") @Nullable
            Double seconds,

            @Column(value = "The spread about it, as a standard deviation from the quartiles", unit = "s") @Nullable
            Double secondsSpread,

            @Column(value = "The median offset northwards", unit = "km") @Nullable
            Double northKm,

            @Column(value = "The median offset eastwards", unit = "km") @Nullable
            Double eastKm,

            @Column(value = "The spread along either axis", unit = "km") @Nullable
            Double kmSpread,

            @Column("The median offset in magnitude") @Nullable
            Double magnitude,

            @Column("The spread about it") @Nullable Double magnitudeSpread)
            implements Serializable {}

    @Table(
            name = "merge_relations",
            about =
                    "The lines that bring magnitudes to one scale: those that were applied, and those that the pairs give.")
    public record RelationRow(
            @Column("The source of the magnitudes") String source,

            @Column("The first two letters of their type; null if they have none") @Nullable
            String scale,

            @Column("The type that the line leads to; null for a first source without types") @Nullable
            String target,

            @Column("regression, or the name of a published relation")
            String method,

            @Column("Of the line") double slope,
            @Column("Its value at magnitude 0") double intercept,
            @Column("The least magnitude of its range") double low,
            @Column("The greatest") double high,
            @Column("The standard deviation about it") double scatter,
            @Column("The pairs that it was fitted to") long pairs,

            @Column("Whether the magnitudes were converted by it")
            boolean applied)
            implements Serializable {}

    @Table(name = "merge_pairs", about = "A sample of the sure matches, up to 400 for two sources.")
    public record PairRow(
            @Column("The source of higher priority") String source,
            @Column("The other source") String otherSource,
            @Column("The first record's magnitude") double magnitude,

            @Column("Its scale; null if it has none") @Nullable
            String scale,

            @Column("The other record's") double otherMagnitude,
            @Column("Its scale") @Nullable String otherScale,

            @Column(value = "How much later the other is", unit = "s")
            double seconds,

            @Column(value = "How far north", unit = "km") double northKm,
            @Column(value = "How far east", unit = "km") double eastKm)
            implements Serializable {
        static final int MOST = 400;
    }

    @Table(
            name = "merge_doubts",
            about = "The largest of the pairs that may be wrongly joined or wrongly left apart, up to 1,000.")
    public record DoubtRow(
            @Column("The source of higher priority") String source,
            @Column("Its record's id") String recordId,
            @Column(value = "Its time", unit = "UTC") Instant time,
            @Column("Its magnitude") double magnitude,
            @Column("The other source") String otherSource,
            @Column("Its record's id") String otherId,
            @Column("Its magnitude") double otherMagnitude,

            @Column(value = "How much later it is", unit = "s")
            double seconds,

            @Column(value = "How far away", unit = "km") double distanceKm,

            @Column("The odds that the two are one earthquake")
            double odds,

            @Column("Whether they were joined") boolean joined,
            @Column("Why they are doubtful") String note)
            implements Serializable {
        static final int MOST = 1000;

        static DoubtRow of(SourceRecords records, List<String> sources, Matching.Doubt doubt) {
            Events events = records.events();
            int i = doubt.link().first();
            int j = doubt.link().second();
            return new DoubtRow(
                    sources.get(records.sources()[i]),
                    events.ids().get(i),
                    Time.instant(events.times()[i]),
                    events.magnitudes()[i],
                    sources.get(records.sources()[j]),
                    events.ids().get(j),
                    events.magnitudes()[j],
                    Offset.between(events, i, j).seconds(),
                    events.distanceKm(i, events, j),
                    doubt.link().odds(),
                    doubt.joined(),
                    doubt.reason());
        }
    }
}
