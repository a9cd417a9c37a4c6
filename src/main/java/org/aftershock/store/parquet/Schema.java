package org.aftershock.store.parquet;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.aftershock.contract.Column;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.contract.Records;
import org.aftershock.contract.Table;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** The columns of a table, as its row record declares them. */
public record Schema(String table, String about, List<Field> fields) {
    private static final ClassValue<Schema> DECLARED = new ClassValue<>() {
        @Override
        protected Schema computeValue(Class<?> type) {
            Table table = Objects.requireNonNull(type.getAnnotation(Table.class), type + " is no table");
            return new Schema(
                    table.name(),
                    table.about(),
                    Lists.flatMap(
                            List.of(type.getRecordComponents()),
                            part -> part.getType().isRecord()
                                    ? of(part.getType().asSubclass(Record.class)).fields
                                    : List.of(Field.of(part))));
        }
    };

    /** The types that a column can have. */
    public enum Kind {
        DOUBLE,
        LONG,
        BOOLEAN,
        STRING,
        TIMESTAMP
    }

    /** One column. */
    public record Field(String name, Kind type, boolean nullable, String unit, String meaning) {
        static Field of(RecordComponent component) {
            Column column = Objects.requireNonNull(component.getAnnotation(Column.class), component + " is no column");
            Kind kind = switch (component.getType().getSimpleName()) {
                case "double", "Double" -> Kind.DOUBLE;
                case "long", "Long" -> Kind.LONG;
                case "boolean", "Boolean" -> Kind.BOOLEAN;
                case "String" -> Kind.STRING;
                case "Instant" -> Kind.TIMESTAMP;
                default -> throw new IllegalArgumentException(component + " has no column type");
            };
            return new Field(
                    Names.snakeCase(component.getName()),
                    kind,
                    component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                    column.unit(),
                    column.value());
        }

        public Type parquet() {
            Type.Repetition repetition = nullable ? Type.Repetition.OPTIONAL : Type.Repetition.REQUIRED;
            return switch (type) {
                case DOUBLE ->
                    Types.primitive(PrimitiveTypeName.DOUBLE, repetition).named(name);
                case LONG ->
                    Types.primitive(PrimitiveTypeName.INT64, repetition).named(name);
                case BOOLEAN ->
                    Types.primitive(PrimitiveTypeName.BOOLEAN, repetition).named(name);
                case STRING ->
                    Types.primitive(PrimitiveTypeName.BINARY, repetition)
                            .as(LogicalTypeAnnotation.stringType())
                            .named(name);
                case TIMESTAMP ->
                    Types.primitive(PrimitiveTypeName.INT64, repetition)
                            .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MICROS))
                            .named(name);
            };
        }
    }

    public static Schema of(Class<? extends Record> rowType) {
        return DECLARED.get(rowType);
    }

    /** A row's values, one for each column. */
    public static List<@Nullable Object> cells(Record row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (RecordComponent part : Records.components(row.getClass())) {
            Object value = Records.get(row, part);
            if (value instanceof Record inner) {
                cells.addAll(cells(inner));
            } else {
                cells.add(value);
            }
        }
        return cells;
    }

    /** The row whose values come next. */
    public static <R> R row(Class<R> type, Iterator<@Nullable Object> cells) {
        List<RecordComponent> parts = Records.components(type);
        @Nullable Object[] values = new Object[parts.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = parts.get(k).getType().isRecord() ? row(parts.get(k).getType(), cells) : cells.next();
        }
        return Records.make(type, values);
    }

    /** Without the first columns, whose values stand in the names of partition folders. */
    public Schema without(int leading) {
        return new Schema(table, about, fields.subList(leading, fields.size()));
    }

    public MessageType parquet() {
        return new MessageType(table, fields.stream().map(Field::parquet).toList());
    }
}
