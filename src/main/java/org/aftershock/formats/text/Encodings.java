package org.aftershock.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells encodings apart. UTF-8 and Windows-1252 are parsed as bytes, and only the cells that are kept are decoded. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String SHIFT_JIS = "windows-31j";

    /** Code pages, each with the headings that show a table to be in it. */
    private static final Map<String, Pattern> TELLING_WORDS = new TreeMap<>(Map.of(
            "GB18030",
            Pattern.compile("纬度|北纬"),
            "Big5",
            Pattern.compile("緯度|北緯"),
            "EUC-KR",
            Pattern.compile("위도"),
            "windows-1251",
            Pattern.compile("[Шш]ирота"),
            "windows-1253",
            Pattern.compile("[Ππ]λάτος"),
            "windows-1254",
            Pattern.compile("Enlem")));

    private Encodings() {}

    /** The encoding of a file that starts so, if its bytes can be mistaken for separators; else null. */
    static @Nullable String toConvert(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return "UTF-32";
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return "UTF-16";
        }
        if (start.matches("(?s)([^\0]\0){2}")) {
            return "UTF-16LE";
        }
        if (start.matches("(?s)(\0[^\0]){2}")) {
            return "UTF-16BE";
        }
        if (decoded(head, StandardCharsets.UTF_8) != null) {
            return null;
        }
        return TELLING_WORDS.entrySet().stream()
                .filter(entry -> entry.getValue()
                        .matcher(new String(head, Charset.forName(entry.getKey())))
                        .find())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(isJapanese(head) ? SHIFT_JIS : null);
    }

    static String text(byte[] bytes, int from, int to) {
        String utf8 = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(bytes, from, to - from, WESTERN);
    }

    /** An accented Western letter and its neighbour can pass for one kanji, but Japanese words are runs of them. */
    private static boolean isJapanese(byte[] head) {
        CharBuffer text = decoded(head, Charset.forName(SHIFT_JIS));
        if (text == null) {
            return false;
        }
        int wide = 0;
        int paired = 0;
        for (int i = 1; i < text.length(); i++) {
            if (isWide(text.charAt(i))) {
                wide++;
                paired += isWide(text.charAt(i - 1)) ? 1 : 0;
            }
        }
        return 4 * paired > wide;
    }

    private static boolean isWide(char c) {
        return c >= 0x3000 && c < 0xA000;
    }

    /** Null if the bytes are not valid in the encoding. They may end within a character. */
    private static @Nullable CharBuffer decoded(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, false).isError() ? null : text.flip();
    }
}
