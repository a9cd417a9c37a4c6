package org.aftershock.formats.text;

import java.io.Serializable;
import java.util.List;
import org.aftershock.catalog.Texts;
import org.jspecify.annotations.Nullable;

/** Some rows of a typed table, as columns. Numbers and times stay binary, so reading them costs no text. */
public record ColumnBlock(int rows, List<Cells> columns) implements Serializable {
    /** In a column of times or numbers, a cell with no value. */
    public static final long NULL = Long.MIN_VALUE;

    /** What a column holds. */
    public enum Kind {
        TEXT,
        /** The bits of doubles. */
        NUMBER,
        /** Microseconds since 1970, in UTC. */
        INSTANT
    }

    /** One column. It has either texts or values, or neither if it was not read. */
    public record Cells(Kind kind, @Nullable Texts texts, long @Nullable [] values) implements Serializable {
        public static final Cells UNREAD = new Cells(Kind.TEXT, null, null);

        public static Cells of(Texts texts) {
            return new Cells(Kind.TEXT, texts, null);
        }
    }

    /** The bits of a number, or {@link #NULL} for NaN. Adding zero keeps −0 from having the bits of {@link #NULL}. */
    public static long bits(double number) {
        return Double.isNaN(number) ? NULL : Double.doubleToLongBits(number + 0.0);
    }

    /** Makes the fields show one row. */
    public void fill(int row, Fields fields) {
        fields.clear();
        for (Cells column : columns) {
            Texts texts = column.texts;
            long[] values = column.values;
            if (texts != null) {
                fields.append(texts.bytes(), texts.starts()[row], texts.length(row));
            } else {
                fields.append(column.kind, values == null ? NULL : values[row]);
            }
        }
    }

    /** A hash of one row's content. */
    public long hash(int row) {
        long hash = 0;
        for (Cells column : columns) {
            hash += column.texts != null ? column.texts.hash(row) : column.values != null ? column.values[row] : 0;
            hash = (hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L;
            hash = (hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L;
        }
        return hash;
    }
}
