package org.aftershock.python;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.aftershock.api.Catalog;
import org.aftershock.api.DecayFit;
import org.aftershock.api.Declustering;
import org.aftershock.api.Forecast;
import org.aftershock.api.Inspection;
import org.aftershock.api.Merging;
import org.aftershock.api.Recurrence;
import org.aftershock.api.SequenceList;
import org.aftershock.catalog.BWindow;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.MagnitudeCounts;
import org.aftershock.catalog.MagnitudeMap;
import org.aftershock.catalog.Outages;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Records;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.Wording;
import org.aftershock.estimate.comparison.LawScore;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.forecast.recurrence.MethodRates;
import org.aftershock.ingest.Accounting;
import org.aftershock.ingest.TypedColumn;
import org.aftershock.ingest.TypedTable;
import org.aftershock.job.Settings;
import org.aftershock.report.DeclusterText;
import org.aftershock.report.FitJson;
import org.aftershock.report.RecurrenceText;
import org.aftershock.report.SequenceText;
import org.aftershock.selection.clusters.ClusterRow;
import org.aftershock.selection.clusters.DeclusteringEffect;
import org.jspecify.annotations.Nullable;

/** Each result as the values and tables that Python makes its own result of. */
final class Replies {
    private Replies() {}

    private record Chance(
            long days,
            double magnitude,
            double probability,
            long median,
            long low,
            long high,
            @Nullable Long came) {}

    static Message of(Catalog catalog, boolean others) {
        return new Message(
                Map.of(),
                List.of(
                        ReplyTables.events(catalog),
                        others
                                ? ReplyTables.others(catalog)
                                : new TypedTable("others", catalog.events().size(), List.of())));
    }

    /** Python has the table's other columns already, so it is sent their places and new headings. */
    static Message of(Catalog catalog, TypedTable table, int[] others) {
        List<Integer> places = Arrays.stream(others).boxed().toList();
        List<String> headings = ReplyTables.besideEvents(
                Lists.map(places, k -> table.columns().get(k).heading()));
        return new Message(
                Map.of("other_places", places, "other_headings", headings),
                List.of(ReplyTables.events(catalog), ReplyTables.rows(catalog.inputRows(), List.of())));
    }

    static Message of(Inspection found, @Nullable List<MagnitudeMap.Node> nodes) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (RecordComponent part : Inspection.class.getRecordComponents()) {
            if (part.getType() != Catalog.class && part.getType() != List.class) {
                values.put(Names.snakeCase(part.getName()), Settings.plain(Records.get(found, part)));
            }
        }
        List<TypedTable> tables = new ArrayList<>(List.of(
                ReplyTables.of(
                        "accounting",
                        Accounting.AccountingRow.class,
                        found.rows().rows()),
                ReplyTables.of("completeness", Completeness.PeriodRow.class, found.completeness()),
                ReplyTables.of("estimated_completeness", Completeness.PeriodRow.class, found.estimatedCompleteness()),
                ReplyTables.of("by_year", MagnitudeCounts.YearRow.class, found.byYear()),
                ReplyTables.of("outages", Outages.OutageRow.class, found.outages()),
                ReplyTables.of("b_by_window", BWindow.Dated.class, found.bByWindow())));
        if (nodes != null) {
            tables.add(ReplyTables.of("nodes", MagnitudeMap.Node.class, nodes));
        }
        return new Message(values, tables).with("columns", found.columns());
    }

    static Message of(Merging found, boolean all) {
        Catalog merged = found.merged();
        Merging.AllRecords shown = all ? found.all() : new Merging.AllRecords(merged.events(), merged.otherColumns());
        Map<String, Texts> columns = new LinkedHashMap<>();
        IntStream.range(0, shown.columns().headings().size())
                .forEach(k -> columns.put(
                        shown.columns().headings().get(k),
                        shown.columns().columns().get(k)));
        TypedTable events =
                ReplyTables.events(shown.events(), Objects.requireNonNull(columns.remove("magnitude_type")));
        List<TypedColumn> others = Lists.concat(
                Lists.map(columns.entrySet(), column -> TypedColumn.of(column.getKey(), column.getValue())),
                all ? List.of() : ReplyTables.mechanisms(merged));
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("sources", Settings.plain(found.sources()));
        facts.put("offsets", Settings.plain(found.offsets()));
        facts.put("relations", Settings.plain(found.relations()));
        facts.put("doubts", Settings.plain(found.doubts()));
        return new Message(Map.of("merge", facts), List.of(events, new TypedTable("others", events.rows(), others)));
    }

    static Message of(Recurrence found) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("method", found.method());
        values.put("zones", Settings.plain(found.zones()));
        values.put(
                "summary",
                Lists.concat(
                        List.of(RecurrenceText.method(found.method(), found.isCompletenessEstimated())),
                        RecurrenceText.spread(found.byMethod())));
        return new Message(values, List.of(ReplyTables.of("by_method", MethodRates.class, found.byMethod())));
    }

    /** The rows are those of the caller's table, or for files those of the events, which are then sent too. */
    static Message of(Declustering found, boolean all, boolean ofFiles) {
        Catalog shown = all ? found.whole() : found.kept();
        int[] rows = ofFiles
                ? Rows.where(found.mainshocks().length, row -> all || found.mainshocks()[row] == row)
                : shown.inputRows();
        List<TypedTable> tables = new ArrayList<>(List.of(ReplyTables.rows(
                rows,
                all
                        ? List.of(
                                TypedColumn.of(Declustering.CLUSTER, found.clusterIds()),
                                TypedColumn.of(Declustering.ROLE, found.roleNames()))
                        : List.of())));
        if (ofFiles) {
            tables.addAll(List.of(ReplyTables.events(found.whole()), ReplyTables.others(found.whole())));
        }
        DeclusteringEffect effect = found.effect();
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("method", found.method());
        facts.put(
                "summary",
                DeclusterText.counts(found.method(), found.remarks(), found.roles()) + " "
                        + DeclusterText.conclusion(effect));
        facts.put("b_before", Settings.plain(effect.bBefore().orElse(null)));
        facts.put("b_after", Settings.plain(effect.bAfter().orElse(null)));
        facts.put("poisson_tests", Settings.plain(effect.tests()));
        return new Message(Map.of("declustering", facts), tables);
    }

    static Message of(SequenceList found) {
        return new Message(
                Map.of("method", found.method()), List.of(ReplyTables.of("table", ClusterRow.class, found.largest())));
    }

    static Message of(DecayFit fit, Wording wording) throws IOException {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put(
                "json",
                withNotesReworded(PlainJson.read(FitJson.of(fit.laws(), fit.etas(), fit.bByWindow())), wording));
        values.put("ranking", Lists.map(fit.laws().ranking(), LawScore::model));
        values.put(
                "summary",
                Lists.concat(fit.vicinity().map(SequenceText::facts).orElse(List.of()), wording.of(fit.choices())));
        values.put(
                "mainshock_id",
                fit.vicinity()
                        .map(near -> near.events().ids().get(near.mainshock()))
                        .orElse(null));
        values.put("radius_km", fit.vicinity().map(Vicinity::radiusKm).orElse(null));
        values.put("min_magnitude", TableValues.finite(fit.minMagnitude()));
        return new Message(values, List.of(ReplyTables.of("b_by_window", BWindow.Lagged.class, fit.bByWindow())));
    }

    private static Map<Object, @Nullable Object> withNotesReworded(Map<?, ?> json, Wording wording) {
        Map<Object, @Nullable Object> changed = new LinkedHashMap<>(json);
        changed.replaceAll((key, value) -> value instanceof Map<?, ?> part
                ? withNotesReworded(part, wording)
                : key.equals("note") && value instanceof String note ? wording.reworded(note) : value);
        return changed;
    }

    static Message of(Forecast result) throws IOException {
        SequenceForecast forecast = result.sequence();
        List<Chance> chances = Lists.flatMap(
                SequenceForecast.SPANS,
                span -> Lists.map(forecast.magnitudes(), least -> {
                    CountDistribution counts = forecast.counts(span, least);
                    OptionalInt came = forecast.happened(span, least);
                    return new Chance(
                            span.days(),
                            least,
                            counts.probability(),
                            counts.fractile(0.5),
                            counts.fractile(0.025),
                            counts.fractile(0.975),
                            came.isPresent() ? Long.valueOf(came.getAsInt()) : null);
                }));
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("json", PlainJson.read(result.json()));
        values.put("summary", List.of(SequenceText.heading(forecast) + ".", SequenceText.DISCLAIMER));
        values.put("mainshock_id", forecast.events().ids().get(forecast.mainshock()));
        values.put("mainshock_time", Time.instant(forecast.origin()).toString());
        values.put("mainshock_magnitude", forecast.magnitude());
        values.put("start", Time.instant(forecast.start()).toString());
        values.put("latitude", forecast.zone().latitude());
        values.put("longitude", forecast.zone().longitude());
        values.put("radius_km", forecast.zone().radiusKm());
        return new Message(values, List.of(ReplyTables.of("table", Chance.class, chances)));
    }
}
