package org.aftershock.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.aftershock.contract.Estimated;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.jspecify.annotations.Nullable;

/** Numbers as the page prints them. An unknown one is a dash. */
public final class NumberText {
    static final String NONE = "–";

    private NumberText() {}

    static String fixed(@Nullable Number value, int decimals) {
        return value != null && Double.isFinite(value.doubleValue())
                ? Prose.format("%,." + decimals + "f", value.doubleValue())
                        .replaceFirst("^-(?=[0.]*$)", "")
                        .replace('-', '−')
                : NONE;
    }

    public static String count(Number value) {
        return fixed(value, 0);
    }

    /** Three significant digits. */
    static String brief(@Nullable Double value) {
        return significant(value, 3);
    }

    static String significant(@Nullable Double value, int digits) {
        if (value == null || !Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e7 ? rounded.toPlainString() : rounded.toString())
                .replace('-', '−');
    }

    public static String magnitude(double value) {
        return fixed(value, Math.abs(10 * value - Math.rint(10 * value)) < 1e-6 ? 1 : 2);
    }

    /** A bin of magnitude. An open one has no upper edge. */
    static String bin(double low, @Nullable Double high) {
        return high == null ? "M ≥ " + magnitude(low) : "M " + magnitude(low) + "–" + magnitude(high);
    }

    static String interval(Estimated row, int decimals) {
        return range(row.low(), row.high(), end -> fixed(end, decimals));
    }

    static String range(@Nullable Double low, @Nullable Double high, Function<Double, String> form) {
        return low == null || high == null ? NONE : form.apply(low) + " to " + form.apply(high);
    }

    /** The first row's value, with its interval if it has one. */
    static String estimate(ReportTable<? extends Estimated> rows, int decimals) {
        String interval = rows.isEmpty() ? NONE : interval(rows.first(), decimals);
        return fixed(rows.first(Estimated::value), decimals) + (interval.equals(NONE) ? "" : " (" + interval + ")");
    }

    public static String date(Instant time) {
        return time.toString().replaceFirst("T.*", "");
    }

    static String plusOrMinus(@Nullable Double value, @Nullable Double error, int decimals) {
        return fixed(value, decimals) + (value == null || error == null ? "" : " ± " + fixed(error, decimals));
    }

    static String line(double slope, double intercept) {
        return line("p", slope, intercept);
    }

    static String line(String name, double slope, double intercept) {
        return name + " = " + fixed(slope, 3) + " M " + (intercept < 0 ? "− " : "+ ") + fixed(Math.abs(intercept), 3);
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
        String rest = "… and " + count(lines.size() - most) + " more in " + where + ".";
        return lines.size() <= most ? lines : Lists.concat(lines.subList(0, most), List.of(rest));
    }

    static String withMinusSigns(String text) {
        return text.replaceAll("(?<=[ (])-(?=\\d)", "−");
    }
}
