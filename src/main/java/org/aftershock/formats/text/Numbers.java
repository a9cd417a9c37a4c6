package org.aftershock.formats.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Csv;

/** Decimal numbers as people write them. Every method gives the nearest double, or NaN for what is no number. */
public final class Numbers {
    public static final byte POINT = '.';
    public static final byte COMMA = ',';

    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, ']\\d{3})+(\\.\\d*)?");
    private static final Pattern ANGLE = Pattern.compile(
            "(?<before>[NSEW])? ?(?<degrees>-?[\\d.,]+)(?: ?[°º˚度] ?| |(?=\\D|$))"
                    + "(?:(?<minutes>[\\d.,]+) ?[′'’分]? ?(?:(?<=\\D)(?<seconds>[\\d.,]+) ?(?:[″\"”秒]|'')? ?)?)?(?<after>[NSEW]|L[SU]|B[TB])?");

    /** The Indonesian letters for the hemispheres. */
    private static final Map<String, String> SIDES = Map.of("LU", "N", "LS", "S", "BT", "E", "BB", "W");

    private Numbers() {}

    public static double parse(String text) {
        byte[] utf8 = text.strip().getBytes(StandardCharsets.UTF_8);
        return parse(utf8, 0, utf8.length, POINT);
    }

    /** An angle in degrees, or with minutes and seconds. It may have a hemisphere, of which the two given are allowed: positive, negative. */
    public static double degrees(String text, String hemispheres, byte decimalMark) {
        Matcher angle = ANGLE.matcher(text);
        if (text.length() > Csv.LONGEST_NUMBER
                || !angle.matches()
                || (angle.group("before") != null && angle.group("after") != null)) {
            return written(text, decimalMark);
        }
        double size = written(angle.group("degrees"), decimalMark);
        for (String part : List.of("minutes", "seconds")) {
            double value = angle.group(part) == null ? 0 : written(angle.group(part), decimalMark);
            size += value <= 60 ? Math.copySign(value / (part.equals("minutes") ? 60 : 3600), size) : Double.NaN;
        }
        String letter = angle.group(angle.group("after") != null ? "after" : "before");
        if (letter == null) {
            return size;
        }
        int side = hemispheres.indexOf(SIDES.getOrDefault(letter, letter));
        return side < 0 || (size < 0 && side == 0) ? Double.NaN : (1 - 2 * side) * Math.abs(size);
    }

    /** Up to 15 digits are an exact double, as is the power of ten, so their quotient is correctly rounded. */
    static double parse(byte[] bytes, int from, int to, byte decimalMark) {
        if (from == to || to - from > Csv.LONGEST_NUMBER) {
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
        double value = Csv.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
