package org.aftershock.formats.agency;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aftershock.contract.UserError;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.TokenLimit;
import org.jspecify.annotations.Nullable;

/**
 * GeoJSON points, streamed: a collection, a list, or features one after another. Properties go by the names that
 * table columns do, and a time that is a number is in epoch milliseconds, or in seconds if all are small.
 */
public record GeoJson(TimeFormat numbers) implements Format, EventReader {
    private static final Pattern MARK = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+[\"}]");
    private static final List<Role> AXES = List.of(Role.LONGITUDE, Role.LATITUDE, Role.DEPTH);
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TEXT_CHARS = 1 << 20;

    /** For strings that are skipped, and white space. It leaves room for a text that is all escapes. */
    private static final int MAX_TOKEN_CHARS = 8 * MAX_TEXT_CHARS;

    private static final int MAX_NAMES = 1000;

    /** Epoch seconds up to the year 2100, read as milliseconds, fall within this many microseconds of 1970. */
    private static final long NEAR_EPOCH = 4_200_000_000_000L;

    public GeoJson() {
        this(TimeFormat.EPOCH_MILLISECONDS);
    }

    @Override
    public String name() {
        return "geojson";
    }

    @Override
    public boolean recognises(String head) {
        return MARK.matcher(head).lookingAt();
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        if (rules.timeFormat() != TimeFormat.AUTO) {
            return new GeoJson(rules.timeFormat());
        }
        // A real catalog of January 1970 shows itself by its later times of update.
        double[] latest = sampleValues(
                source,
                1000,
                event -> event.time == Calendar.INVALID ? Double.NaN : (double) Math.max(event.time, event.updated),
                (reason, place) -> {});
        if (latest.length > 0 && Arrays.stream(latest).allMatch(time -> Math.abs(time) < NEAR_EPOCH)) {
            warnings.add(
                    "times are too small for epoch milliseconds and are read as seconds; catalog.time_format overrides this");
            return new GeoJson(TimeFormat.EPOCH_SECONDS);
        }
        return this;
    }

    @Override
    public DepthScale.Declared depths() {
        return DepthScale.Declared.NOTHING;
    }

    @Override
    public long mostRows(TextSource source) throws IOException {
        return source.countInFile(",[{");
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .maxStringLength(MAX_TEXT_CHARS)
                        .build())
                .build();
        try (Reader text = new BufferedReader(new InputStreamReader(source.open(), StandardCharsets.UTF_8))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            TokenLimit limit = new TokenLimit(text, MAX_TOKEN_CHARS, () -> tooLarge(source));
            Walk walk = new Walk(factory.createParser(limit), limit, sink, numbers);
            walk.values();
            if (!walk.sawFeatures) {
                throw source.refusal("is JSON with no GeoJSON features. Ask its source for GeoJSON, QuakeML or CSV.");
            }
        } catch (StreamConstraintsException e) {
            throw tooLarge(source);
        } catch (JsonProcessingException e) {
            String where =
                    e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr();
            String detail = String.valueOf(e.getOriginalMessage());
            throw detail.contains("end-of-input")
                    ? source.cutShort("its JSON stops" + where + " with brackets still open")
                    : source.refusal("is not valid JSON" + where + ": "
                            + detail.replaceFirst("(?s)[:(].*", "").strip() + ". Mend it, or download it again.");
        }
    }

    private static UserError tooLarge(TextSource source) {
        return source.refusal("has JSON nested over " + MAX_DEPTH + " deep, or a value far too long."
                + " Check that it is the right file.");
    }

    private static final class Walk {
        private final JsonParser json;
        private final TokenLimit limit;
        private final EventSink sink;
        private final TimeFormat numbers;
        private final Map<String, Optional<Role>> roles = new HashMap<>();
        private boolean sawFeatures;

        Walk(JsonParser json, TokenLimit limit, EventSink sink, TimeFormat numbers) {
            this.limit = limit;
            this.json = json;
            this.sink = sink;
            this.numbers = numbers;
        }

        /** Reads values to the end of the open array, or of the file. */
        void values() throws IOException {
            boolean listed = json.currentToken() != null;
            while (sink.wantsMore() && next() != null && json.currentToken() != JsonToken.END_ARRAY) {
                long line = json.currentTokenLocation().getLineNr();
                if (json.currentToken() == JsonToken.START_ARRAY) {
                    values();
                } else if ((json.currentToken() != JsonToken.START_OBJECT || !object(line)) && listed) {
                    sink.reject("the entry is no GeoJSON feature", RowPosition.of(line, ""));
                }
            }
        }

        /** Whether the object is a feature or a collection of them. */
        private boolean object(long line) throws IOException {
            WrittenEvent event = new WrittenEvent();
            WrittenEvent properties = new WrittenEvent();
            boolean feature = false;
            boolean collection = false;
            while (sink.wantsMore() && next() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                JsonToken value = next();
                feature |= name.equals("properties") || name.equals("geometry");
                if (name.equals("features") && value == JsonToken.START_ARRAY) {
                    collection = true;
                    values();
                } else if (name.equals("properties") && value == JsonToken.START_OBJECT) {
                    properties(properties);
                } else if (name.equals("geometry") && value == JsonToken.START_OBJECT) {
                    geometry(event);
                } else if (name.equals("id") && isValue()) {
                    event.put(Role.ID, json.getText());
                } else {
                    skipChildren();
                }
            }
            if (feature && !collection) {
                // A depth among the properties is the surer: some services put a height in the point.
                event.putAll(properties);
                event.pass(line, numbers, sink);
            }
            sawFeatures |= feature || collection;
            return feature || collection;
        }

        private void properties(WrittenEvent into) throws IOException {
            Map<Role, Integer> ranks = new EnumMap<>(Role.class);
            while (next() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                next();
                if (roles.size() > MAX_NAMES) {
                    roles.clear();
                }
                Role role = roles.computeIfAbsent(name, Role::named).orElse(null);
                if (role != null && isValue()) {
                    int rank = role.rank(Role.plain(name));
                    if (ranks.merge(role, rank, Math::min) == rank) {
                        into.put(role, json.getText());
                    }
                } else if (name.equals("quality") && isValue() && json.getText().equals(EventTypes.DELETED)) {
                    into.put(Role.STATUS, EventTypes.DELETED);
                }
                skipChildren();
            }
            if (!into.get(Role.DATE).isEmpty() && into.get(Role.TIME).matches("(\\d\\d?:.*)?")) {
                into.put(Role.TIME, into.get(Role.DATE) + " " + into.get(Role.TIME));
            }
        }

        private void geometry(WrittenEvent into) throws IOException {
            while (next() == JsonToken.FIELD_NAME) {
                boolean coordinates = json.currentName().equals("coordinates");
                if (next() == JsonToken.START_ARRAY && coordinates) {
                    for (int axis = 0; next() != JsonToken.END_ARRAY; axis++) {
                        if (axis < AXES.size() && isValue()) {
                            into.put(AXES.get(axis), json.getText());
                        }
                        skipChildren();
                    }
                }
                skipChildren();
            }
        }

        private @Nullable JsonToken next() throws IOException {
            limit.startToken();
            return json.nextToken();
        }

        /** The parser's own skipping would count a large object as one token. */
        private void skipChildren() throws IOException {
            int open = json.currentToken().isStructStart() ? 1 : 0;
            while (open > 0 && next() != null) {
                open += json.currentToken().isStructStart()
                        ? 1
                        : json.currentToken().isStructEnd() ? -1 : 0;
            }
        }

        private boolean isValue() {
            return json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL;
        }
    }
}
