package org.aftershock.catalog;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A column of strings, packed as UTF-8 so that a million ids are two objects. Entry i ends where i + 1 starts. */
public record Texts(byte[] bytes, int[] starts) implements Serializable {
    public static Texts of(List<String> strings) {
        Builder texts = new Builder();
        strings.forEach(texts::add);
        return texts.build();
    }

    public static Texts concat(List<Texts> columns) {
        int[] starts = new int[columns.stream().mapToInt(Texts::size).sum() + 1];
        byte[] bytes = new byte
                [Math.toIntExact(columns.stream()
                        .mapToLong(column -> column.bytes.length)
                        .sum())];
        int row = 0;
        for (Texts column : columns) {
            int offset = starts[row];
            System.arraycopy(column.bytes, 0, bytes, offset, column.bytes.length);
            for (int i = 1; i <= column.size(); i++) {
                starts[++row] = offset + column.starts[i];
            }
        }
        return new Texts(bytes, starts);
    }

    /** The hash that {@link #hash(int)} gives to an entry with this text. */
    public static long hashOf(String text) {
        return of(List.of(text)).hash(0);
    }

    public int size() {
        return starts.length - 1;
    }

    public int length(int i) {
        return starts[i + 1] - starts[i];
    }

    public String get(int i) {
        return new String(bytes, starts[i], length(i), StandardCharsets.UTF_8);
    }

    public int compare(int i, Texts other, int j) {
        return Arrays.compareUnsigned(
                bytes, starts[i], starts[i + 1], other.bytes, other.starts[j], other.starts[j + 1]);
    }

    /** FNV-1a with a final mix. Seeds and bootstrap groups come from it, so changing it changes results. */
    public long hash(int i) {
        long hash = 0xcbf29ce484222325L;
        for (int k = starts[i]; k < starts[i + 1]; k++) {
            hash = (hash ^ (bytes[k] & 0xff)) * 0x100000001b3L;
        }
        hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
        hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
        return hash ^ (hash >>> 31);
    }

    public Texts pick(int[] rows) {
        int[] picked = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            picked[i + 1] = Math.addExact(picked[i], length(rows[i]));
        }
        byte[] packed = new byte[picked[rows.length]];
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(bytes, starts[rows[i]], packed, picked[i], picked[i + 1] - picked[i]);
        }
        return new Texts(packed, picked);
    }

    /** Collects entries in order. */
    public static final class Builder {
        private byte[] bytes = new byte[64];
        private int[] starts = new int[16];
        private int size;

        public void add(String text) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            add(encoded, 0, encoded.length);
        }

        public void add(Texts from, int i) {
            add(from.bytes, from.starts[i], from.length(i));
        }

        public void add(byte[] utf8, int offset, int length) {
            int end = Math.addExact(starts[size], length);
            if (end > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(end, bytes.length * 2));
            }
            if (size + 2 > starts.length) {
                starts = Arrays.copyOf(starts, starts.length * 2);
            }
            System.arraycopy(utf8, offset, bytes, starts[size], length);
            starts[++size] = end;
        }

        public Texts build() {
            return new Texts(Arrays.copyOf(bytes, starts[size]), Arrays.copyOf(starts, size + 1));
        }
    }
}
