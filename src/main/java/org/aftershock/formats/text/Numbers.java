package org.aftershock.formats.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Decimal numbers as people write them. Every method gives the nearest double, or NaN for what is no number. */
public final class Numbers {
    public static final byte POINT = '.';
    public static final byte COMMA = ',';

    private static final int EXACT_DIGITS = 15;
    private static final int MAX_LENGTH = 64;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, ']\\d{3})+(\\.\\d*)?");
    private static final Pattern HEMISPHERE = Pattern.compile("([\\d.,]+) ?[°º]? ?([NSEW])|([NSEW]) ?([\\d.,]+)[°º]?");

    private Numbers() {}

    public static double parse(String text) {
        byte[] utf8 = text.strip().getBytes(StandardCharsets.UTF_8);
        return parse(utf8, 0, utf8.length, POINT);
    }

    /** Whether a program would read the text as a number with no help. */
    public static boolean isPlain(String text) {
        return text.length() <= MAX_LENGTH && PLAIN.matcher(text).matches();
    }

    /** An angle with a degree sign or a hemisphere letter, of which the two given are allowed: positive, negative. */
    public static double degrees(String text, String hemispheres, byte decimalMark) {
        Matcher lettered = HEMISPHERE.matcher(text);
        if (!lettered.matches()) {
            return written(text.replaceFirst(" ?[°º]$", ""), decimalMark);
        }
        boolean last = lettered.group(1) != null;
        int side = hemispheres.indexOf(lettered.group(last ? 2 : 3));
        return side < 0 ? Double.NaN : (1 - 2 * side) * written(lettered.group(last ? 1 : 4), decimalMark);
    }

    /** Up to 15 digits are an exact double, as is the power of ten, so their quotient is correctly rounded. */
    static double parse(byte[] bytes, int from, int to, byte decimalMark) {
        if (from == to || to - from > MAX_LENGTH) {
            return Double.NaN;
        }
        boolean negative = bytes[from] == '-';
        long value = 0;
        int digits = 0;
        int beforeMark = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                value = 10 * value + digit;
                digits++;
            } else if (bytes[i] == decimalMark && beforeMark < 0) {
                beforeMark = digits;
            } else {
                return written(Encodings.text(bytes, from, to), decimalMark);
            }
        }
        if (digits > EXACT_DIGITS) {
            return Double.parseDouble(Encodings.text(bytes, from, to).replace(',', '.'));
        }
        double size = digits == 0 ? Double.NaN : beforeMark < 0 ? (double) value : value / TENS[digits - beforeMark];
        return negative ? -size : size;
    }

    /** The mark that is not the file's own groups thousands where it can, and is otherwise a decimal mark too. */
    private static double written(String cell, byte decimalMark) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .strip();
        if (decimalMark == COMMA) {
            text = text.replace('.', '\0').replace(',', '.').replace('\0', ',');
        }
        text = GROUPED.matcher(text).matches() ? text.replaceAll("[, ']", "") : text.replace(',', '.');
        double value = isPlain(text) ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
