package org.aftershock.api;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.OtherColumns;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.engine.Engine;
import org.aftershock.engine.LocalEngine;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.merge.Merge;
import org.aftershock.merge.MergeRows;
import org.aftershock.merge.MergedBlock;
import org.aftershock.merge.SourceRecords;
import org.aftershock.partition.layout.DistributedCatalog;
import org.aftershock.report.MergeFigures;
import org.aftershock.report.ReportData;

/** One catalog from several sources, and how it came about. */
public final class Merging implements Result {
    private final List<String> names;
    private final boolean converted;
    private final List<MergedBlock> blocks;
    private final List<int[]> keptRows;
    private final List<Record> tables;
    private final List<Warning> warnings;
    private final Catalog merged;

    /** @param filters applied to the merged events */
    Merging(List<LoadedCatalog> sources, List<String> names, MergeRules rules, CatalogSettings filters) {
        rules.requireSources(sources.size());
        this.names = names;
        converted = rules.magnitudes() != MergeRules.Scale.AS_GIVEN;
        Engine engine = LocalEngine.onAllCores();
        List<SourceRecords> records = Lists.of(sources.size(), k -> {
            LoadedCatalog source = sources.get(k);
            return SourceRecords.of(
                    k,
                    source.events(),
                    source.magnitudeTypes(),
                    source.mechanisms(),
                    source.inputRows(),
                    rules.clock(k));
        });
        Merge merge = Merge.of(
                engine.tasks(SourceRecords.withTakenIds(records)),
                names,
                rules,
                count -> DistributedCatalog.partitionsFor(count, engine.cores()),
                engine);
        blocks = merge.blocks().collect();
        tables = merge.rows();
        List<MergedBlock.Kept> kept = merge.blocks()
                .map((part, block) -> block.kept(filters::whySetAside))
                .collect();
        keptRows = Lists.map(kept, MergedBlock.Kept::rows);
        Accounting change = kept.stream()
                .map(own -> Accounting.ofMerge(own.merged(), own.setAside()))
                .reduce(Accounting.NONE, Accounting::merge);
        Accounting accounting = sources.stream().map(LoadedCatalog::accounting).reduce(change, Accounting::merge);
        accounting.requireEvents(names);
        warnings = Lists.concat(Lists.map(change.warnings(), Problem.READING::warning), merge.warnings());
        SortedMap<String, Integer> formats = new TreeMap<>();
        sources.forEach(
                source -> source.formats().forEach((format, files) -> formats.merge(format, files, Integer::sum)));
        merged = new Catalog(
                new LoadedCatalog(
                        Events.concat(Lists.map(kept, MergedBlock.Kept::events)),
                        Texts.concat(Lists.map(kept, MergedBlock.Kept::magnitudeTypes)),
                        Mechanisms.concat(
                                Lists.map(kept, MergedBlock.Kept::mechanisms),
                                Lists.map(keptRows, rows -> rows.length)),
                        accounting,
                        formats,
                        Lists.concat(Lists.flatMap(sources, LoadedCatalog::remarks), warnings),
                        columns(keptRows),
                        Lists.flatMap(sources, LoadedCatalog::columns),
                        Rows.concat(Lists.of(
                                blocks.size(),
                                k -> Rows.pick(blocks.get(k).records().inputRows(), keptRows.get(k))))),
                filters,
                String.join(", ", names));
    }

    /** The merged events. Its other columns are source, magnitude_type and matched, and its input rows are those in each event's own source. */
    public Catalog merged() {
        return merged;
    }

    /** Those of the merge itself. The merged catalog's warnings also have those of reading. */
    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    public List<MergeRows.SourceRow> sources() {
        return TableValues.rowsOf(MergeRows.SourceRow.class, tables);
    }

    public List<MergeRows.OffsetRow> offsets() {
        return TableValues.rowsOf(MergeRows.OffsetRow.class, tables);
    }

    public List<MergeRows.RelationRow> relations() {
        return TableValues.rowsOf(MergeRows.RelationRow.class, tables);
    }

    public List<MergeRows.DoubtRow> doubts() {
        return TableValues.rowsOf(MergeRows.DoubtRow.class, tables);
    }

    /** Every record of the merged events, under its own id, with their other columns and then merged_id and preferred. Ids may repeat. */
    public AllRecords all() {
        List<int[]> rows = Lists.of(blocks.size(), k -> {
            BitSet kept = new BitSet();
            Arrays.stream(keptRows.get(k)).forEach(kept::set);
            return Rows.where(
                    blocks.get(k).preferred().length,
                    row -> kept.get(blocks.get(k).preferred()[row]));
        });
        Events events = Events.concat(Lists.of(blocks.size(), k -> blocks.get(k).converted(rows.get(k))));
        OtherColumns others = columns(rows)
                .plus("merged_id", column(rows, MergedBlock::mergedIds))
                .plus(
                        "preferred",
                        column(
                                rows,
                                (block, own) -> Texts.of(List.of("false", "true"))
                                        .pick(Arrays.stream(own)
                                                .map(row -> block.preferred()[row] == row ? 1 : 0)
                                                .toArray())));
        int[] sources = Rows.concat(
                Lists.of(blocks.size(), k -> Rows.pick(blocks.get(k).records().sources(), rows.get(k))));
        int[] order = Rows.sorted(
                events.times(),
                (i, j) -> sources[i] != sources[j]
                        ? Integer.compare(sources[i], sources[j])
                        : events.compare(i, events, j));
        return new AllRecords(events.pick(order), others.pick(order));
    }

    /** Records in time order, with their further columns. */
    public record AllRecords(Events events, OtherColumns columns) {
        public void writeCsv(Appendable out) throws IOException {
            CatalogCsv.write(events, columns, out);
        }
    }

    @Override
    public String html(Wording wording) {
        return MergeFigures.page(
                        merged.source(), merged.accounting().line(), wording.of(warnings), ReportData.of(tables))
                .html();
    }

    private OtherColumns columns(List<int[]> rows) {
        Texts counts = Texts.of(Lists.of(names.size(), Integer::toString));
        OtherColumns columns = OtherColumns.NONE
                .plus(
                        "source",
                        column(
                                rows,
                                (block, own) -> Texts.of(names)
                                        .pick(Rows.pick(block.records().sources(), own))))
                .plus(
                        "magnitude_type",
                        column(rows, (block, own) -> block.magnitudeTypes().pick(own)))
                .plus("matched", column(rows, (block, own) -> counts.pick(Rows.pick(block.matched(), own))));
        return !converted
                ? columns
                : columns.plus(
                                "original_magnitude",
                                column(
                                        rows,
                                        (block, own) -> Texts.of(Lists.of(
                                                own.length,
                                                k -> Csv.cell(
                                                        block.records().events().magnitudes()[own[k]])))))
                        .plus(
                                "original_magnitude_type",
                                column(
                                        rows,
                                        (block, own) ->
                                                block.records().magnitudeTypes().pick(own)));
    }

    private Texts column(List<int[]> rows, BiFunction<MergedBlock, int[], Texts> cells) {
        return Texts.concat(Lists.of(blocks.size(), k -> cells.apply(blocks.get(k), rows.get(k))));
    }
}
