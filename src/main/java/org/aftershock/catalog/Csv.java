package org.aftershock.catalog;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Cells of the CSV files that the product writes. No cell can become a formula, and every one reads back as it was. */
public final class Csv {
    /** Longer text is never taken for a number, in characters. */
    public static final int LONGEST_NUMBER = 64;

    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final String NEEDS_QUOTES = ",\"\n\r;\t";
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Csv() {}

    /** Whether a program would read the text as a number with no help. */
    public static boolean isNumber(String text) {
        return text.length() <= LONGEST_NUMBER && NUMBER.matcher(text).matches();
    }

    /** Text as a cell: with an apostrophe before what a spreadsheet would evaluate, and quoted where needed. */
    public static String cell(String text) {
        String guarded = looksLikeFormula(text) && !isNumber(text) ? "'" + text : text;
        boolean quoted = guarded.startsWith("#") || guarded.startsWith("%") || guarded.startsWith("//");
        for (int i = 0; i < guarded.length() && !quoted; i++) {
            quoted = NEEDS_QUOTES.indexOf(guarded.charAt(i)) >= 0;
        }
        return quoted ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    /** A number that reads back exactly, with no exponent. NaN is an empty cell. */
    public static String cell(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String text = Double.toString(value);
        return text.indexOf('E') < 0 || Math.abs(Math.log10(Math.abs(value))) > 15
                ? text
                : new BigDecimal(text).stripTrailingZeros().toPlainString();
    }

    /** The text that {@link #cell(String)} was given. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** Apostrophes are looked past, so that text which starts with a guard of its own gets another. */
    private static boolean looksLikeFormula(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
