package org.aftershock.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;

/**
 * The top of a text table: its separator, its header if it has one, and its first rows.
 *
 * @param headings empty if the table has no header
 * @param firstLine the line after the header, or the first with numbers
 * @param titles the lines before that
 */
public record TableHead(byte separator, List<String> headings, long firstLine, Set<String> titles, List<Fields> rows) {
    static final int MAX_COLUMNS = 2000;
    private static final int MAX_TITLE_LINES = 1000;
    private static final int MAX_SAMPLE_CHARS = 1 << 21;
    private static final byte[] SEPARATORS = {'\t', '|', ';', ',', Fields.SPACES};

    /** A line that could be the header, and how many columns it names. */
    private record Candidate(byte separator, List<String> headings, long line, int score) {}

    /**
     * Takes the line that names the most columns, among those above the first row of numbers.
     *
     * @param score how well headings suit the caller; those that score under 2 are no header
     */
    public static TableHead of(TextSource source, ToIntFunction<List<String>> score) throws IOException {
        List<RowPosition> top = new ArrayList<>();
        try (Lines lines = source.lines()) {
            for (long chars = 0; top.size() < MAX_TITLE_LINES && chars < MAX_SAMPLE_CHARS && lines.next(); ) {
                top.add(RowPosition.of(lines.line(), lines.text()));
                chars += top.get(top.size() - 1).text().length();
            }
        }
        byte rowSeparator = commonSeparator(top);
        Candidate best = new Candidate(rowSeparator, List.of(), 0, 1);
        long firstNumbers = 0;
        int numberRows = 0;
        for (int i = 0; i < top.size() && numberRows < (best.line == 0 ? 20 : 1); i++) {
            RowPosition line = top.get(i);
            Fields row = Fields.of(line.text(), best.separator);
            if (!row.isComment() && isMostlyNumbers(row)) {
                firstNumbers = numberRows++ == 0 ? line.line() : firstNumbers;
                continue;
            }
            for (byte separator : SEPARATORS) {
                List<String> headings = headings(Fields.of(line.text(), separator), separator);
                int points = headings.size() > MAX_COLUMNS || headings.isEmpty() ? 0 : score.applyAsInt(headings);
                boolean fitsRows = separator == rowSeparator || best.separator != rowSeparator || best.line == 0;
                if (points > 1
                        && (points > best.score || (points == best.score && line.line() > best.line && fitsRows))) {
                    best = new Candidate(separator, headings, line.line(), points);
                    numberRows = 0;
                }
            }
        }
        return below(source, best, best.line > 0 ? best.line + 1 : Math.max(1, firstNumbers), top);
    }

    /** The row's cells as headings, without a comment mark, and with "Depth (km)" kept whole between spaces. */
    static List<String> headings(Fields row, byte separator) {
        List<String> names = new ArrayList<>();
        for (String cell : row.texts().subList(0, Math.min(MAX_COLUMNS + 1, row.filledSize()))) {
            String name = names.isEmpty() ? cell.replaceFirst("^(#+|%+|//)\\s*", "") : cell;
            if (separator == Fields.SPACES && !names.isEmpty() && name.matches("[(\\[].*")) {
                names.set(names.size() - 1, names.get(names.size() - 1) + " " + name);
            } else if (separator != Fields.SPACES || !name.isEmpty() || !row.isComment()) {
                names.add(name);
            }
        }
        return names;
    }

    static boolean holdsNumbers(Fields row) {
        return numberCount(row) >= 3;
    }

    private static boolean isMostlyNumbers(Fields row) {
        int numbers = numberCount(row);
        return numbers > 0 && (2 * numbers > row.filledSize() || (numbers >= 3 && 5 * numbers >= row.filledSize()));
    }

    private static int numberCount(Fields row) {
        return (int) IntStream.range(0, Math.min(row.size(), MAX_COLUMNS))
                .filter(i -> !Double.isNaN(row.number(i)))
                .count();
    }

    /** The first separator that the last lines share. Commas come late, as they may be decimal marks. */
    private static byte commonSeparator(List<RowPosition> top) {
        List<String> last = top.subList(Math.max(0, top.size() - 40), top.size()).stream()
                .map(RowPosition::text)
                .filter(text ->
                        !text.isBlank() && !Fields.of(text, Fields.SPACES).isComment())
                .toList();
        for (byte separator : SEPARATORS) {
            long split = last.stream()
                    .filter(text -> Fields.of(text, separator).size() > 1)
                    .filter(text ->
                            separator != ',' || !text.strip().matches("(-?\\d++(,\\d++)?+[ \t]++)*+-?\\d++(,\\d++)?"))
                    .count();
            if (2 * split > last.size()) {
                return separator;
            }
        }
        return Fields.SPACES;
    }

    private static TableHead below(TextSource source, Candidate header, long from, List<RowPosition> top)
            throws IOException {
        List<Fields> rows = new ArrayList<>();
        long firstLine = from;
        try (Lines lines = new Lines(source, source.open(), header.separator)) {
            for (long chars = 0; rows.size() < Sample.ROWS && chars < MAX_SAMPLE_CHARS && lines.next(); ) {
                String text = lines.text();
                Fields row = Fields.of(text, header.separator);
                if (lines.line() < from || row.filledSize() == 0 || row.isComment()) {
                    continue;
                }
                if (rows.isEmpty() && lines.line() == firstLine && isUnitsOrRule(text)) {
                    firstLine++;
                } else {
                    rows.add(row);
                    chars += text.length();
                }
            }
        }
        Set<String> titles = new HashSet<>();
        for (RowPosition line : top.subList(0, (int) Math.min(top.size(), firstLine - 1))) {
            titles.add(line.text());
        }
        return new TableHead(header.separator, header.headings, firstLine, titles, rows);
    }

    private static boolean isUnitsOrRule(String text) {
        return text.chars().noneMatch(Character::isDigit)
                && text.matches("(?is).*(---|===|\\b(km|deg|degrees|utc|yyyy)\\b|°).*");
    }
}
