package org.aftershock.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a text table. A row of the wrong width is rejected unless the table shows why it may differ,
 * because its values may have slipped into their neighbours' columns.
 *
 * @param firstLine the line on which the rows begin
 * @param titles the lines above the header, which recur where files were joined
 */
record TableReader(
        String name,
        Layout layout,
        byte separator,
        long firstLine,
        int minWidth,
        int maxWidth,
        Set<String> titles,
        @Nullable ColumnChoice choice)
        implements EventReader {
    private static final int MOST_NOTES = 50;
    private static final Pattern WORDS = Pattern.compile("[^\\p{L}\\d]{0,5}\\p{L}+[:：., ] ?\\S");

    @Override
    public Optional<Lines> independentRows(TextSource source, InputStream in) {
        return layout.header().repeatsMagnitudes() ? Optional.empty() : Optional.of(new Lines(source, in, separator));
    }

    @Override
    public String columns() {
        return layout.inWords();
    }

    @Override
    public DepthScale.Declared depths() {
        return layout.depths();
    }

    @Override
    public void read(TextSource source, EventSink sink) throws IOException {
        Fields row = new Fields(separator);
        Timestamps times = layout.newTimeParser();
        RawEvent event = new RawEvent();
        boolean inTrailer = false;
        // Prose is held back, since it is a note if no row follows it.
        Map<RowPosition, String> prose = new LinkedHashMap<>();
        try (Lines lines = new Lines(source, source.open(), separator)) {
            while (sink.wantsMore() && lines.next()) {
                lines.splitInto(row);
                if (lines.line() < firstLine || row.filledSize() == 0) {
                    continue;
                }
                if (row.isComment()) {
                    isHeader(row, lines, source);
                    continue;
                }
                String fault = widthFault(row);
                boolean cut = fault != null && row.size() < minWidth && row.size() > 1;
                fault = fault != null ? fault : layout.parse(row, times, event);
                if (fault == null) {
                    inTrailer = false;
                    reject(prose, sink);
                    sink.event(event, lines);
                } else if (layout.header().repeatsMagnitudes()
                        && (inTrailer || row.text(0).equals("STOP"))) {
                    inTrailer = true;
                } else if (titles.contains(lines.text()) || isHeader(row, lines, source)) {
                    inTrailer = false;
                } else if (prose.size() < MOST_NOTES && isProse(row)) {
                    prose.put(RowPosition.of(lines.line(), lines.text()), fault);
                } else if (cut
                        || row.hasUnclosedQuote()
                        || (row.size() == 1 && lines.text().matches("[-\\d].*"))) {
                    reject(prose, sink);
                    sink.line(event, fault, lines, source);
                } else {
                    reject(prose, sink);
                    sink.reject(fault, lines);
                }
            }
        }
        if (source.isSeekable() && source.to() < source.location().size()) {
            reject(prose, sink);
        }
    }

    /** At most two cells, of which the first has words and none is a number. */
    private boolean isProse(Fields row) {
        return (row.filledSize() <= 2 || (separator == Fields.SPACES && !TableHead.holdsNumbers(row)))
                && Double.isNaN(row.number(1))
                && WORDS.matcher(String.join(" ", row.texts())).lookingAt();
    }

    private static void reject(Map<RowPosition, String> prose, EventSink sink) {
        if (!prose.isEmpty()) {
            prose.forEach((line, fault) -> sink.reject(fault, line));
            prose.clear();
        }
    }

    @Override
    public EventReader withOtherCells() {
        return new TableReader(name, layout.withOtherCells(), separator, firstLine, minWidth, maxWidth, titles, choice);
    }

    /** Infers the order of day and month from the whole column, unless the first rows show that the year comes first. */
    TableReader withDateOrder(TextSource source, DateOrder wanted) throws IOException {
        DateOrderSurvey survey = new DateOrderSurvey(layout);
        Fields row = new Fields(separator);
        try (Lines lines = new Lines(source, source.open(), separator)) {
            while (survey.wantsMore(wanted) && lines.next()) {
                lines.splitInto(row);
                if (lines.line() >= firstLine && row.filledSize() > 0 && !row.isComment()) {
                    survey.add(row, lines.line());
                }
            }
        }
        return new TableReader(
                name, survey.settled(source, wanted), separator, firstLine, minWidth, maxWidth, titles, choice);
    }

    private @Nullable String widthFault(Fields row) {
        if (row.hasUnclosedQuote()) {
            return "a quote is not closed";
        }
        if (row.size() >= minWidth && (row.size() <= maxWidth || row.filledSize() <= maxWidth)) {
            return null;
        }
        return "the row has " + row.size() + (row.size() == 1 ? " field" : " fields") + ", not "
                + layout.header().names().size();
    }

    /** Whether the row repeats the header. A header that puts the columns elsewhere would garble what follows. */
    private boolean isHeader(Fields row, Lines lines, TextSource source) {
        if (row.size() < 4 || row.size() > TableHead.MAX_COLUMNS || TableHead.holdsNumbers(row)) {
            return false;
        }
        // Finding roles is slow, and every row of junk comes here.
        String latitude = choice == null ? null : choice.byRole().get(Role.LATITUDE);
        String plain = Role.plain(lines.text());
        if (latitude == null
                ? !Role.LATITUDE.occursIn(plain)
                : !latitude.matches("\\d+") && !plain.contains(Role.plain(latitude))) {
            return false;
        }
        List<String> names = TableHead.headings(row, separator);
        Header other = Header.of(names, choice);
        if (!other.missing().isEmpty()) {
            return false;
        }
        if (!other.cells().equals(Header.of(layout.header().names(), choice).cells())) {
            throw source.refusal("has a second header with other columns on line " + lines.line()
                    + ". Split it there into two files.");
        }
        return true;
    }
}
