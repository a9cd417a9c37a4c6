package org.aftershock.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.ingest.Accounting;
import org.jspecify.annotations.Nullable;

/** Rows printed in columns as wide as their widest cell. */
final class AlignedTable {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** The alignment has an l or an r for each column; the last letter serves any further columns. */
    AlignedTable(String alignment, List<String> header) {
        this.alignment = alignment;
        rows.add(header);
    }

    /** A table as a page has it, where a heading that starts with {@code <} marks a column of words. Empty columns are left out. */
    static AlignedTable ofPage(List<String> headings, List<List<String>> rows) {
        List<Integer> filled = Lists.where(
                Lists.of(headings.size(), k -> k),
                k -> rows.stream().anyMatch(row -> !row.get(k).isEmpty()));
        AlignedTable table = new AlignedTable(
                String.join("", Lists.map(filled, k -> headings.get(k).startsWith("<") ? "l" : "r")),
                Lists.map(filled, k -> headings.get(k).replaceFirst("^<", "")));
        rows.forEach(row -> table.add(Lists.map(
                filled, k -> Accounting.printable(row.get(k)).replace('−', '-').replace('–', '-'))));
        return table;
    }

    static String fixed(@Nullable Double value, int decimals) {
        return value == null ? "-" : Prose.format("%,." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "");
    }

    static String interval(@Nullable Double low, @Nullable Double high, int decimals) {
        return low == null || high == null ? "" : fixed(low, decimals) + " to " + fixed(high, decimals);
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    /** A row of a title and one cell for each column's subject. */
    <T> void add(String title, List<T> columns, Function<T, String> cell) {
        add(Lists.concat(List.of(title), Lists.map(columns, cell)));
    }

    void print(PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(k ->
                        rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int k = 0; k < widths.length; k++) {
                String padding = " ".repeat(widths[k] - row.get(k).length());
                boolean left = alignment.charAt(Math.min(k, alignment.length() - 1)) == 'l';
                line.append("  ").append(left ? row.get(k) + padding : padding + row.get(k));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** Prints a paragraph, broken at spaces into lines of at most 100 characters. */
    static void wrap(PrintWriter out, String indent, String text) {
        Matcher lines = Pattern.compile("\\S(.{0," + (98 - indent.length()) + "}\\S)?(?=\\s|$)|\\S+")
                .matcher(text);
        for (String lead = indent; lines.find(); lead = " ".repeat(indent.length())) {
            out.println(lead + lines.group());
        }
    }
}
