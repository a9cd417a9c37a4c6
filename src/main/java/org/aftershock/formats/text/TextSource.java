package org.aftershock.formats.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file, or a run of whole lines in one, with what it takes to unpack and decode it.
 *
 * @param member the file or sheet within it, if it is a container
 * @param charset the encoding to convert from, or null where the bytes can be parsed as they are
 * @param from the first byte, which begins line {@code firstLine}
 * @param to the byte after the last
 */
public record TextSource(
        Location location,
        @Nullable Member member,
        Packing packing,
        @Nullable String charset,
        long from,
        long to,
        long firstLine)
        implements RowOrigin, Serializable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 1 << 17;

    /** How a file is compressed. */
    public enum Packing {
        PLAIN,
        GZIP,
        BZIP2,
        XZ
    }

    /** The whole file, with its compression and encoding found from its first bytes. */
    public static TextSource of(Location location) throws IOException {
        return of(location, null);
    }

    public static TextSource of(Location location, @Nullable Member member) throws IOException {
        String magic;
        try (InputStream in = member == null ? location.open(0) : member.open(location)) {
            magic = new String(in.readNBytes(10), StandardCharsets.ISO_8859_1);
        }
        Packing packing = magic.startsWith("\037\213")
                ? Packing.GZIP
                : magic.matches("(?s)BZh[1-9](1AY&SY|\027rE8P.)")
                        ? Packing.BZIP2
                        : magic.startsWith("\3757zXZ") ? Packing.XZ : Packing.PLAIN;
        long size = location.size();
        byte[] head = new TextSource(location, member, packing, null, 0, size, 1).firstBytes();
        return new TextSource(location, member, packing, Encodings.toConvert(head), 0, size, 1);
    }

    /** Whether a reader can start in the middle of the file. */
    public boolean isSeekable() {
        return member == null && packing == Packing.PLAIN && charset == null;
    }

    public TextSource part(long partFrom, long partTo, long partFirstLine) {
        return new TextSource(location, member, packing, charset, partFrom, partTo, partFirstLine);
    }

    /** The unpacked bytes, in which ASCII stands for itself. */
    public InputStream open() throws IOException {
        InputStream in = unpacked();
        return charset == null
                ? in
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(in, Charset.forName(charset)))
                        .setCharset(StandardCharsets.UTF_8)
                        .get();
    }

    public Lines lines() throws IOException {
        return new Lines(this, open(), Fields.NO_SEPARATOR);
    }

    /** The start of the text, without a byte-order mark. Its last line may be cut. */
    public String head() throws IOException {
        byte[] head = firstBytes();
        return new String(head, StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    /** How often any of these ASCII characters occurs in the whole file, even if this is a part of it. */
    public long countInFile(String characters) throws IOException {
        byte[] counts = new byte[256];
        characters.chars().forEach(character -> counts[character] = 1);
        long count = 0;
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = part(0, location.size(), 1).open()) {
            for (int filled = in.read(buffer); filled >= 0; filled = in.read(buffer)) {
                for (int i = 0; i < filled; i++) {
                    count += counts[buffer[i] & 0xff];
                }
            }
        }
        return count;
    }

    @Override
    public String path() {
        return location.toString();
    }

    @Override
    public UserError refusal(String problem) {
        return new UserError(name() + " " + problem);
    }

    /** The file, with the name of its member. */
    public String name() {
        return location
                + (member == null || member.name().isEmpty()
                        ? ""
                        : " (" + member.name().replaceAll("\\p{Cntrl}", "?") + ")");
    }

    public UserError cutShort(String evidence) {
        return refusal("is cut short: " + evidence + ". Download or copy it again.");
    }

    private byte[] firstBytes() throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    @SuppressWarnings("deprecation") // Spark 3.5's version of the xz reader has no builder.
    private InputStream unpacked() throws IOException {
        InputStream in = member == null ? location.open(from) : member.open(location);
        if (packing == Packing.PLAIN) {
            return in;
        }
        try {
            if (packing == Packing.GZIP) {
                return new Unpacked(new GZIPInputStream(new NeverDrained(in), BUFFER_BYTES));
            }
            InputStream buffered = new BufferedInputStream(in, BUFFER_BYTES);
            int memoryKb = (int) (Runtime.getRuntime().maxMemory() >> 11);
            return new Unpacked(
                    packing == Packing.XZ
                            ? new ExpansionLimit(new XZCompressorInputStream(buffered, true, memoryKb), location)
                            : new BZip2CompressorInputStream(buffered, true));
        } catch (IOException e) {
            in.close();
            throw damaged(e);
        }
    }

    private UserError damaged(IOException cause) {
        String kind = packing.name().toLowerCase(Locale.ROOT);
        String detail = String.valueOf(cause.getMessage());
        return cause instanceof EOFException || detail.contains("end of stream")
                ? cutShort("its " + kind + " data ends early")
                : refusal("is a damaged " + kind + " file (" + detail + "). Download or copy it again.");
    }

    /** Java's gzip reader drops the later members of a joined file unless the stream says that bytes are waiting. */
    private static final class NeverDrained extends FilterInputStream {
        NeverDrained(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    /** Reports a fault in the compressed data as such, before a parser can take it for the end of the text. */
    private final class Unpacked extends FilterInputStream {
        Unpacked(InputStream in) {
            super(in);
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            try {
                return in.read(into, offset, length);
            } catch (IOException e) {
                throw damaged(e);
            }
        }
    }
}
