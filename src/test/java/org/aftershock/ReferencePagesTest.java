package org.aftershock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.MergeRules;
import org.aftershock.contract.FreeForm;
import org.aftershock.contract.Key;
import org.aftershock.contract.Names;
import org.aftershock.contract.Records;
import org.aftershock.job.Methods;
import org.aftershock.job.Settings;
import org.aftershock.model.Etas;
import org.aftershock.model.SelfSimilarModel;
import org.aftershock.pipeline.Stages;
import org.aftershock.stage.etas.SimulationFromFit;
import org.aftershock.store.Manifest;
import org.aftershock.store.parquet.Schema;
import org.junit.jupiter.api.Test;

/** The reference pages and schemas are made from the code. {@code -Daftershock.regenerate} writes them again. */
class ReferencePagesTest {
    @Test
    void theSchemasAreThoseOfTheRowsThatAreWritten() throws IOException {
        for (Class<? extends Record> type : Stages.BUILT_IN.tables()) {
            check(
                    "data-schemas/" + Schema.of(type).table() + ".json",
                    Manifest.json(Schema.of(type)).replace("\r", ""));
        }
        assertThat(Path.of("data-schemas").toFile().list())
                .hasSize(Stages.BUILT_IN.tables().size());
    }

    @Test
    void theTablesPageListsEveryColumn() throws IOException {
        StringBuilder page = new StringBuilder();
        for (Class<? extends Record> type : Stages.BUILT_IN.tables()) {
            Schema schema = Schema.of(type);
            page.append("\n## ")
                    .append(schema.table())
                    .append("\n\n")
                    .append(schema.about())
                    .append("\n\n| Column | Type | Unit | Meaning |\n| --- | --- | --- | --- |\n");
            schema.fields()
                    .forEach(field -> page.append(row(
                            "`" + field.name() + "`",
                            Names.of(field.type()) + (field.nullable() ? "?" : ""),
                            field.unit(),
                            field.meaning())));
        }
        checkAfterIntroduction("docs/tables.md", page);
    }

    @Test
    void theJobKeysPageListsEveryKeyWithItsDefault() throws IOException {
        StringBuilder page = new StringBuilder();
        section(page, "Top level", Stages.SCHEMA.keys().toArray(Class<?>[]::new));
        section(page, "catalog.merge", MergeRules.class);
        Methods.BUILT_IN
                .selections()
                .forEach(method -> section(page, "selections." + method.name(), method.settings()));
        Methods.BUILT_IN
                .estimators()
                .forEach(method -> section(page, "estimators." + method.name(), method.settings()));
        section(page, "simulate etas", Etas.class);
        section(page, "simulate etas --from", SimulationFromFit.class);
        section(page, "simulate self-similar", SelfSimilarModel.class);
        checkAfterIntroduction("docs/job-keys.md", page);
    }

    private static void section(StringBuilder page, String title, Class<?>... types) {
        page.append("\n## ").append(title).append("\n\n| Key | Default | Meaning |\n| --- | --- | --- |\n");
        Stream.of(types).forEach(type -> keys(page, "", type, Records.defaults(type)));
    }

    private static void keys(StringBuilder page, String prefix, Class<?> type, Object defaults) {
        for (RecordComponent component : type.getRecordComponents()) {
            String key = prefix + Names.snakeCase(component.getName());
            Object value = Records.get(defaults, component);
            Type item = component.getGenericType() instanceof ParameterizedType list
                    ? list.getActualTypeArguments()[0]
                    : component.getType();
            if (value instanceof Record && !(value instanceof FreeForm)) {
                keys(page, key + ".", component.getType(), value);
                continue;
            }
            Class<?> kind = (Class<?>) item;
            String forms = kind.isEnum()
                    ? Stream.of(kind.getEnumConstants())
                            .map(choice -> "`" + Settings.plain(choice) + "`")
                            .collect(Collectors.joining(", ", " (", ")"))
                    : kind.isRecord() && !FreeForm.class.isAssignableFrom(kind)
                            ? Stream.of(kind.getRecordComponents())
                                    .map(part -> Names.snakeCase(part.getName()))
                                    .collect(Collectors.joining(", ", " (`{", "}`)"))
                            : "";
            page.append(row(
                    "`" + key + "`",
                    value == null ? "" : "`" + shown(Settings.plain(value)) + "`",
                    component.getAnnotation(Key.class).value().replaceFirst("\\.$", "") + forms));
        }
    }

    /** Six digits, in a form that is the same on every JDK. */
    private static String shown(Object plain) {
        if (plain instanceof List<?> list) {
            return list.stream().map(ReferencePagesTest::shown).toList().toString();
        }
        return plain instanceof Double number
                ? new BigDecimal(number)
                        .round(new java.math.MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(plain);
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static void checkAfterIntroduction(String file, StringBuilder generated) throws IOException {
        check(file, Files.readString(Path.of(file)).split("\n## ", 2)[0] + generated);
    }

    private static void check(String file, String expected) throws IOException {
        if (System.getProperty("aftershock.regenerate") != null) {
            Files.writeString(Path.of(file), expected);
        }
        assertThat(Path.of(file))
                .as("run mvn test -Dtest=ReferencePagesTest -Daftershock.regenerate")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(expected);
    }
}
