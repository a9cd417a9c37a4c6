package org.aftershock.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.aftershock.catalog.BWindow;
import org.aftershock.contract.Names;
import org.aftershock.contract.Notes;
import org.aftershock.contract.Records;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.bayes.Inference;
import org.aftershock.estimate.comparison.LawScore;
import org.aftershock.estimate.sequence.Residuals;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.temporal.TemporalEtas;
import org.aftershock.numeric.Measured;
import org.jspecify.annotations.Nullable;

/** The results of {@code fit} as JSON. It is streamed, since starting an object mapper takes longer than the fit. */
public final class FitJson {
    /** The parameters that have a posterior. */
    public static final List<String> PARAMETERS = List.of("p", "c", "Lambda");

    private final JsonGenerator json;

    private FitJson(JsonGenerator json) {
        this.json = json;
    }

    public static String of(SequenceFit fit, Optional<TemporalEtas> etas, List<BWindow.Lagged> windows)
            throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            new FitJson(json).write(fit, etas, windows);
        }
        return text.toString();
    }

    private void write(SequenceFit fit, Optional<TemporalEtas> etas, List<BWindow.Lagged> windows) throws IOException {
        json.writeStartObject();
        json.writeNumberField("n", fit.count());
        number("start_days", fit.window().startDays());
        number("end_days", fit.window().endDays());
        json.writeObjectFieldStart("models");
        for (LawScore score : fit.ranking()) {
            model(score, fit.estimates(SequenceFit.LAWS, score.model()));
        }
        json.writeEndObject();
        json.writeObjectFieldStart("posterior");
        posterior(fit.estimates(SequenceFit.POSTERIOR, Inference.MODEL));
        for (String window : List.of("early", "late")) {
            json.writeObjectFieldStart(window);
            posterior(fit.estimates(SequenceFit.POSTERIOR, Inference.MODEL + "-" + window));
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeFieldName("goodness_of_fit");
        if (fit.residuals().isPresent()) {
            residuals(fit.residuals().get());
        } else {
            json.writeNull();
        }
        if (etas.isPresent()) {
            etas(etas.get());
        }
        json.writeArrayFieldStart("b_by_window");
        for (BWindow.Lagged window : windows) {
            json.writeStartObject();
            for (RecordComponent part : Records.components(BWindow.Lagged.class)) {
                json.writeObjectField(Names.snakeCase(part.getName()), Records.get(window, part));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void etas(TemporalEtas etas) throws IOException {
        json.writeObjectFieldStart("etas");
        parameters(etas, Measured::value);
        number("log_likelihood", TableValues.finite(etas.logLikelihood()));
        json.writeObjectFieldStart("std_errors");
        parameters(etas, Measured::stdError);
        json.writeEndObject();
        json.writeStringField("note", Notes.cell(etas.notes()));
        json.writeEndObject();
    }

    private void parameters(TemporalEtas etas, ToDoubleFunction<Measured> part) throws IOException {
        for (String name : TemporalEtas.NAMES) {
            number(name, TableValues.finite(part.applyAsDouble(etas.parameters().getOrDefault(name, Measured.NONE))));
        }
    }

    private void model(LawScore score, List<Estimate> parameters) throws IOException {
        json.writeObjectFieldStart(score.model());
        for (Estimate row : parameters) {
            number(row.parameter(), row.value());
        }
        number("log_likelihood", score.logLikelihood());
        number("aic", score.aic());
        number("aicc", score.aicc());
        number("sic", score.sic());
        number("bic", score.bic());
        json.writeObjectFieldStart("std_errors");
        for (Estimate row : parameters) {
            number(row.parameter(), row.stdError());
        }
        json.writeEndObject();
        json.writeStringField("note", score.note());
        json.writeEndObject();
    }

    private void posterior(List<Estimate> rows) throws IOException {
        for (Estimate row : rows) {
            if (PARAMETERS.contains(row.parameter())) {
                json.writeObjectFieldStart(row.parameter());
                number("low", row.low());
                number("median", row.value());
                number("high", row.high());
                number("std_error", row.stdError());
                json.writeStringField("note", row.note());
                json.writeEndObject();
            } else {
                number(row.parameter(), row.value());
            }
        }
    }

    private void residuals(Residuals residuals) throws IOException {
        json.writeStartObject();
        json.writeStringField("model", Inference.MODEL);
        number("ks_distance", residuals.times().distance());
        number("p_value", residuals.times().pValue());
        number("gaps_ks_distance", residuals.gaps().distance());
        number("gaps_p_value", residuals.gaps().pValue());
        json.writeNumberField("simulations", Residuals.SIMULATIONS);
        json.writeEndObject();
    }

    private void number(String name, @Nullable Double value) throws IOException {
        if (value == null) {
            json.writeNullField(name);
        } else {
            json.writeNumberField(name, value);
        }
    }
}
