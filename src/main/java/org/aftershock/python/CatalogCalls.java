package org.aftershock.python;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.aftershock.api.ReadSettings;
import org.aftershock.api.Result;
import org.aftershock.api.Sequence;
import org.aftershock.api.SequenceList;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Records;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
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
        Inspection found = catalog(new ReadSettings(keywords.catalog("completeness"), false))
                .inspect();
        warnings.clear();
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
        Clusters given =
                keywords.take(new Clusters(DeclusterSettings.DEFAULTS.method(), DeclusterSettings.DEFAULTS.seed()));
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
