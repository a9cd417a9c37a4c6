package org.aftershock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers as the page prints them. An unknown one is a dash. */
public final class NumberText {
    static final String NONE = "–";

    private NumberText() {}

    static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
                        .replaceFirst("^-(?=[0.]*$)", "")
                        .replace('-', '−')
                : NONE;
    }

    public static String count(double value) {
        return fixed(value, 0);
    }

    /** Three significant digits. */
    static String brief(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
        return (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e7 ? rounded.toPlainString() : rounded.toString())
                .replace('-', '−');
    }

    public static String magnitude(double value) {
        return fixed(value, Math.abs(10 * value - Math.rint(10 * value)) < 1e-6 ? 1 : 2);
    }

    static String interval(ReportRow row, int decimals) {
        return row.has("low") && row.has("high")
                ? fixed(row.number("low"), decimals) + " to " + fixed(row.number("high"), decimals)
                : NONE;
    }

    /** The first row's value, with its interval if it has one. */
    static String estimate(ReportTable sheet, int decimals) {
        return fixed(sheet.value(), decimals)
                + sheet.any()
                        .filter(row -> row.has("low") && row.has("high"))
                        .map(row -> " (" + interval(row, decimals) + ")")
                        .orElse("");
    }

    static String line(double slope, double intercept) {
        return "p = " + fixed(slope, 3) + " M " + (intercept < 0 ? "− " : "+ ") + fixed(Math.abs(intercept), 3);
    }

    public static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** A note from a table, as a sentence. */
    static String sentence(String note) {
        return note.isEmpty()
                ? note
                : note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1) + (note.endsWith(".") ? "" : ".");
    }

    /** At most so many lines, and then how many more there are. */
    static List<String> atMost(int most, List<String> lines, String where) {
        return lines.size() <= most
                ? lines
                : Stream.concat(
                                lines.stream().limit(most),
                                Stream.of("… and " + count(lines.size() - most) + " more in " + where + "."))
                        .toList();
    }

    static String withMinusSigns(String text) {
        return text.replaceAll("(?<=[ (])-(?=\\d)", "−");
    }
}
