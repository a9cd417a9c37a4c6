package org.aftershock.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.forecast.CountDistribution;
import org.aftershock.forecast.ReasenbergJones;
import org.aftershock.forecast.SequenceEtas;
import org.aftershock.forecast.SequenceForecast;
import org.aftershock.forecast.SequenceModel;

/** A sequence's forecast in the form of the USGS's forecast.json, with times in milliseconds since 1970. */
public final class ForecastJson {
    private static final double[] FRACTILES =
            IntStream.rangeClosed(2, 198).mapToDouble(k -> k / 200.0).toArray();
    private static final int[] BAR_LABELS = {0, 1, 2, 5, 10, 20, 50, 100, 200, 500};

    private final JsonGenerator json;
    private final SequenceForecast forecast;

    private ForecastJson(JsonGenerator json, SequenceForecast forecast) {
        this.json = json;
        this.forecast = forecast;
    }

    public static String of(SequenceForecast forecast) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            new ForecastJson(json, forecast).write();
        }
        return text.toString();
    }

    private void write() throws IOException {
        json.writeStartObject();
        time("creationTime", forecast.issued());
        time("expireTime", forecast.end(SequenceForecast.YEAR));
        json.writeStringField("advisoryTimeFrame", forecast.advisory().label());
        json.writeStringField("template", "Mainshock");
        json.writeStringField("injectableText", SequenceText.DISCLAIMER);
        json.writeArrayFieldStart("observations");
        double[] magnitudes = forecast.soFar().magnitudes();
        for (double least : SequenceForecast.MAGNITUDES) {
            json.writeStartObject();
            json.writeNumberField("magnitude", least);
            json.writeNumberField(
                    "count",
                    Arrays.stream(magnitudes)
                            .filter(m -> Magnitudes.reaches(m, Math.max(least - 0.05, forecast.magnitude() - 5)))
                            .count());
            json.writeEndObject();
        }
        json.writeEndArray();
        model();
        json.writeFieldName("fractileProbabilities");
        json.writeArray(FRACTILES, 0, FRACTILES.length);
        json.writeFieldName("barLabels");
        json.writeArray(BAR_LABELS, 0, BAR_LABELS.length);
        json.writeArrayFieldStart("forecast");
        for (SequenceForecast.Span span : SequenceForecast.SPANS) {
            window(span);
        }
        json.writeEndArray();
        time("nextForecastTime", forecast.end(forecast.advisory()));
        json.writeEndObject();
    }

    private void model() throws IOException {
        SequenceModel.Parameters law = forecast.model().parameters();
        json.writeObjectFieldStart("model");
        if (forecast.model() instanceof ReasenbergJones model) {
            json.writeStringField(
                    "name",
                    "Reasenberg-Jones (1989, 1994) aftershock model ("
                            + switch (model.evidence()) {
                                case GENERIC -> "Generic";
                                case SEQUENCE_SPECIFIC -> "Sequence Specific";
                                case BAYESIAN -> "Bayesian Combination";
                            }
                            + ")");
            json.writeStringField("reference", "https://doi.org/10.1126/science.243.4895.1173");
        } else {
            json.writeStringField("name", "Epidemic-Type Aftershock Sequence (ETAS) model (Bayesian)");
            json.writeStringField("reference", "https://doi.org/10.1080/01621459.1988.10478560");
        }
        json.writeObjectFieldStart("parameters");
        number("a", law.a().value(), 3);
        number("b", law.b(), 3);
        json.writeNumberField("magMain", forecast.magnitude());
        number("p", law.p().value(), 3);
        number("c", law.cDays(), 3);
        number("aSigma", law.a().stdError(), 3);
        number("pSigma", law.p().stdError(), 3);
        json.writeNumberField("Mcat", forecast.detection().catalogMagnitude());
        json.writeNumberField("F", forecast.detection().gap().mainshockFactor());
        json.writeNumberField("G", forecast.detection().gap().offset());
        json.writeNumberField("H", forecast.detection().gap().fallPerDecade());
        json.writeStringField("regionType", "circle");
        json.writeNumberField("regionCenterLat", Math.rint(1e4 * forecast.zone().latitude()) / 1e4);
        json.writeNumberField("regionCenterLon", Math.rint(1e4 * forecast.zone().longitude()) / 1e4);
        json.writeNumberField("regionRadius", Math.rint(100 * forecast.zone().radiusKm()) / 100);
        if (forecast.model() instanceof SequenceEtas etas) {
            number("n", etas.branchingRatio().value(), 3);
            number("nSigma", etas.branchingRatio().stdError(), 3);
            json.writeNumberField("Mfit", etas.least());
            json.writeStringField("mainshockId", forecast.events().ids().get(forecast.mainshock()));
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void window(SequenceForecast.Span span) throws IOException {
        json.writeStartObject();
        time("timeStart", forecast.start());
        time("timeEnd", forecast.end(span));
        json.writeStringField("label", span.label());
        json.writeArrayFieldStart("bins");
        for (double least : SequenceForecast.MAGNITUDES) {
            bin(span, least, /* withRange= */ true);
        }
        json.writeEndArray();
        json.writeFieldName("aboveMainshockMag");
        bin(span, forecast.magnitude(), /* withRange= */ false);
        json.writeEndObject();
    }

    private void bin(SequenceForecast.Span span, double least, boolean withRange) throws IOException {
        CountDistribution counts = forecast.counts(span, least);
        json.writeStartObject();
        json.writeNumberField("magnitude", least);
        number("probability", counts.probability(), 4);
        if (withRange) {
            json.writeNumberField("p95minimum", counts.fractile(0.025));
            json.writeNumberField("p95maximum", counts.fractile(0.975));
            json.writeNumberField("median", counts.fractile(0.5));
        }
        json.writeFieldName("fractileValues");
        json.writeArray(Arrays.stream(FRACTILES).mapToInt(counts::fractile).toArray(), 0, FRACTILES.length);
        json.writeEndObject();
    }

    private void time(String name, long micros) throws IOException {
        json.writeNumberField(name, Math.floorDiv(micros, 1000));
    }

    private void number(String name, double value, int digits) throws IOException {
        json.writeNumberField(
                name, new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }
}
