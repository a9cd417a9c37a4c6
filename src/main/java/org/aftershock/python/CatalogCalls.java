package org.aftershock.python;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aftershock.api.Catalog;
import org.aftershock.api.DecayFit;
import org.aftershock.api.DeclusterSettings;
import org.aftershock.api.Declustering;
import org.aftershock.api.FitSettings;
import org.aftershock.api.Forecast;
import org.aftershock.api.ForecastSettings;
import org.aftershock.api.Inspection;
import org.aftershock.api.MapSettings;
import org.aftershock.api.MergeSettings;
import org.aftershock.api.Merging;
import org.aftershock.api.ReadSettings;
import org.aftershock.api.Recurrence;
import org.aftershock.api.RecurrenceSettings;
import org.aftershock.api.Result;
import org.aftershock.api.Sequence;
import org.aftershock.api.SequenceList;
import org.aftershock.catalog.MergeRules;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Records;
import org.aftershock.contract.Require;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.files.OutputFile;
import org.aftershock.forecast.CsepFiles;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.Inputs;
import org.aftershock.ingest.TypedTable;
import org.jspecify.annotations.Nullable;

/** The calls that start no Spark. Each takes its keywords, reads the request's table or files, and calls the {@code api}. */
final class CatalogCalls {
    /** @param result null unless Python may ask for its page later */
    record Answer(Message reply, @Nullable Result result) {}

    private record Reading(boolean otherColumns) {}

    private record Clusters(String method, long seed) {}

    private record Kept(boolean all, boolean report) {}

    private record Listing(int top) {}

    private record Mapped(boolean grid) {}

    private record Zoned(@Nullable Zones zones, @Nullable String grid, String method) {}

    private record Named(String mainshock, @Nullable String prior) {}

    private final Message request;
    private final PythonWording wording;
    private final Progress progress;
    private final String call;
    private final Keywords keywords;
    private final List<Warning> warnings = new ArrayList<>();

    CatalogCalls(Message request, PythonWording wording, Progress progress) {
        this.request = request;
        this.wording = wording;
        this.progress = progress;
        call = Objects.requireNonNull(request.text("call"));
        keywords = new Keywords(
                call, (Map<?, ?>) Objects.requireNonNull(request.values().get("keywords")));
    }

    Answer answer() throws IOException {
        return switch (call) {
            case "read" -> read();
            case "inspect" -> inspect();
            case "decluster" -> decluster();
            case "sequences" -> sequences();
            case "merge" -> merge();
            case "recurrence" -> recurrence();
            case "fit" -> fit();
            case "forecast" -> forecast();
            default -> throw new IllegalArgumentException("no call " + call);
        };
    }

    private Answer read() {
        boolean others = keywords.take(new Reading(false)).otherColumns;
        ReadSettings settings = new ReadSettings(keywords.catalog(), others);
        Catalog catalog = catalog(settings);
        if (request.tables().isEmpty()) {
            return answer(Replies.of(catalog, others), catalog.flaws(), null);
        }
        TypedTable table = request.tables().get(0);
        return answer(
                Replies.of(catalog, table, others ? table.otherColumns(settings.keys()) : new int[0]),
                catalog.flaws(),
                null);
    }

    private Answer inspect() {
        boolean grid = keywords.take(new Mapped(false)).grid;
        MapSettings how = keywords.take(MapSettings.DEFAULTS);
        Inspection found = catalog(new ReadSettings(keywords.catalog("completeness", "outages"), false))
                .inspect();
        warnings.clear();
        Message reply = Replies.of(found, grid ? found.map(how).nodes() : null);
        return answer(reply, found.warnings(), new Result() {
            @Override
            public List<Warning> warnings() {
                return found.warnings();
            }

            @Override
            public String html(Wording words) {
                return found.html(words, found.map(how));
            }
        });
    }

    /** A source is a path, or the name of one of the request's tables. */
    private Answer merge() {
        Kept wanted = keywords.take(new Kept(false, false));
        MergeSettings how = new MergeSettings(keywords.take(MergeRules.DEFAULTS));
        CatalogSettings keys = keywords.catalog();
        keywords.requireAllTaken();
        Require.that(
                keys.merge() == null,
                "`merge`",
                "is no argument of merge. Give its keys as arguments, such as `max_seconds=10`.");
        progress.say("reading and merging the sources");
        Merging found;
        if (request.tables().isEmpty()) {
            found = Catalog.merge(new ReadSettings(keys, false), request.files(), how);
        } else {
            ReadSettings each = new ReadSettings(keys.ofSource(), false);
            List<String> names = Inputs.sourceNames(request.files());
            Map<String, Catalog> sources = new LinkedHashMap<>();
            for (int k = 0; k < names.size(); k++) {
                String input = request.files().get(k);
                Catalog source = Lists.first(
                                request.tables(), table -> table.name().equals(input))
                        .map(table -> Catalog.of(each, table))
                        .orElseGet(() -> Catalog.read(each, List.of(input)));
                Require.that(
                        sources.put(names.get(k), source) == null, input, "is given twice. Give each source once.");
            }
            found = Catalog.merge(new ReadSettings(keys, false), sources, how);
        }
        warnings.addAll(found.merged().accounting().leftOutUnasked());
        Message reply = Replies.of(found, wanted.all);
        return answer(
                wanted.report ? reply.with("page", found.html(wording)) : reply,
                found.merged().warnings(),
                null);
    }

    private Answer recurrence() {
        Zoned given = keywords.take(new Zoned(null, null, DeclusterSettings.DEFAULTS.method()));
        RecurrenceSettings how = new RecurrenceSettings(
                given.method.equals(RecurrenceSettings.NONE) ? null : rule(given.method), given.zones);
        OutputFile grid = given.grid == null || request.text("page_of") != null
                ? null
                : new OutputFile(Path.of(given.grid), "`grid`", CsepFiles.GRID_START);
        Catalog catalog = catalog(new ReadSettings(keywords.catalog("completeness", "outages"), false));
        progress.say(
                Prose.format("finding the rates of %,d events", catalog.events().size()));
        Recurrence found = catalog.recurrence(how);
        if (grid != null) {
            grid.writeText(found.smoothed()::write);
        }
        return answer(Replies.of(found), found.warnings(), found);
    }

    /** Of files, the events are sent too. Python has a table's rows already. */
    private Answer decluster() {
        Kept wanted = keywords.take(new Kept(false, false));
        DeclusterSettings how = rule();
        boolean files = request.tables().isEmpty();
        Catalog catalog = catalog(new ReadSettings(keywords.catalog("completeness"), files));
        progress.say(
                Prose.format("declustering %,d events by %s", catalog.events().size(), how.method()));
        Declustering found = catalog.decluster(how);
        Message reply = Replies.of(found, wanted.all, files);
        return answer(wanted.report ? reply.with("page", found.html(wording)) : reply, found.warnings(), null);
    }

    private Answer sequences() {
        int top = keywords.take(new Listing(SequenceList.TOP)).top;
        DeclusterSettings how = rule();
        Catalog catalog = catalog(new ReadSettings(keywords.catalog(), false));
        progress.say(Prose.format(
                "finding the clusters of %,d events by %s", catalog.events().size(), how.method()));
        SequenceList found = catalog.sequences(how, top);
        return answer(Replies.of(found), found.warnings(), found);
    }

    private Answer fit() throws IOException {
        FitSettings given = keywords.take(
                FitSettings.DEFAULTS, List.of("mainshock", "radius_km", "start_days", "end_days", "etas", "seed"));
        FitSettings how = Records.with(
                        given, "posterior", keywords.take(given.posterior(), List.of("prior", "split_days")))
                .withProgress((events, found) ->
                        progress.say(Prose.format("fitting ETAS to %,d events, ln L %.2f", events, found)));
        ReadSettings reading = new ReadSettings(keywords.catalog(), false);
        Function<FitSettings, DecayFit> input =
                how.mainshock() == null ? sequence(reading)::fit : catalog(reading)::fit;
        progress.say("fitting the decay laws");
        DecayFit fit = input.apply(how);
        return answer(Replies.of(fit, wording), fit.warnings(), fit);
    }

    private Answer forecast() throws IOException {
        Named named = keywords.take(new Named("", null));
        ForecastSettings own = keywords.take(
                ForecastSettings.of(named.mainshock), List.of("at", "model", "network", "regime", "radius_km", "seed"));
        ForecastSettings how = named.prior == null ? own : own.withPrior(Path.of(named.prior));
        Catalog catalog = catalog(new ReadSettings(keywords.catalog("completeness"), false));
        progress.say("fitting and simulating the sequence");
        Forecast forecast = catalog.forecast(how);
        return answer(Replies.of(forecast), forecast.warnings(), forecast);
    }

    private DeclusterSettings rule() {
        return rule(DeclusterSettings.DEFAULTS.method());
    }

    /** The method is the one to take if the keywords name none. */
    private DeclusterSettings rule(String method) {
        Clusters given = keywords.take(new Clusters(method, DeclusterSettings.DEFAULTS.seed()));
        return new DeclusterSettings(
                keywords.take(
                        DeclusterSettings.DEFAULTS.withMethod(given.method).rule()),
                given.seed);
    }

    private Catalog catalog(ReadSettings settings) {
        keywords.requireAllTaken();
        Catalog catalog = request.tables().isEmpty()
                ? Catalog.read(settings, request.files())
                : Catalog.of(settings, request.tables().get(0));
        warnings.addAll(catalog.warnings());
        warnings.addAll(catalog.accounting().leftOutUnasked());
        return catalog;
    }

    private Sequence sequence(ReadSettings settings) {
        keywords.requireAllTaken();
        if (request.files().size() > 1) {
            throw new UserError("One sequence is one file. To cut a sequence out of several, give `mainshock`.");
        }
        return request.tables().isEmpty()
                ? Sequence.read(settings, request.files().get(0))
                : Sequence.of(settings, request.tables().get(0));
    }

    private Answer answer(Message reply, List<Warning> own, @Nullable Result result) {
        return new Answer(reply.with("warnings", Lists.map(Lists.concat(warnings, own), wording::plain)), result);
    }
}
