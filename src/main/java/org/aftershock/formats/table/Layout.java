package org.aftershock.formats.table;

import static org.aftershock.formats.table.Header.ABSENT;

import java.io.Serializable;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Csv;
import org.aftershock.catalog.Rows;
import org.aftershock.contract.Lists;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.EventTypes;
import org.aftershock.formats.reader.OtherCells;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.ReportedMagnitude;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.Timestamps;
import org.jspecify.annotations.Nullable;

/** Everything that turns the cells of one row into an event, whether they come from text or from Parquet. */
public final class Layout implements Serializable {
    private static final Pattern METRES = Pattern.compile(".*dep(th)?(in)?(m|meters|metres)");

    /** A table with these is a run's own, whose depths need no guess. */
    private static final List<String> OWN_COLUMNS = List.of("event_id", "time", "depth_km", "magnitude_type");

    /** The file's own columns. */
    private final Header own;

    /** Those, and then one for each of the folder values. */
    private final Header header;

    private final List<String> folderValues;
    private final TimeColumns time;
    private final AngleColumn latitude;
    private final AngleColumn longitude;
    private final byte mark;
    private final String magnitudeScale;
    private final boolean repeatsMagnitudes;
    private final boolean hasMechanisms;

    /** The column of each role, by the role's ordinal. */
    private final int[] cells;

    /** The columns that are handed on as they were written, and their headings. */
    private final int[] otherCells;

    private final List<String> otherHeadings;

    /** The layout of a table without places. */
    Layout(Header header, TimeColumns time, byte mark) {
        this(
                header,
                header,
                List.of(),
                time,
                List.of(
                        new AngleColumn(ABSENT, ABSENT, ABSENT, "NS", false),
                        new AngleColumn(ABSENT, ABSENT, ABSENT, "EW", false)),
                mark,
                new int[0]);
    }

    private Layout(
            Header own,
            Header header,
            List<String> folderValues,
            TimeColumns time,
            List<AngleColumn> place,
            byte mark,
            int[] otherCells) {
        latitude = place.get(0);
        longitude = place.get(1);
        this.otherCells = otherCells;
        otherHeadings = Arrays.stream(otherCells).mapToObj(header.names()::get).toList();
        this.own = own;
        this.folderValues = folderValues;
        this.header = header;
        this.time = time;
        this.mark = mark;
        magnitudeScale = header.magnitudeScale();
        repeatsMagnitudes = header.repeatsMagnitudes();
        hasMechanisms = MechanismColumns.areIn(header);
        cells = Arrays.stream(Role.values()).mapToInt(header::cell).toArray();
    }

    /** The layout of a typed table with these headings and this sample of rows. */
    public static Layout of(
            List<String> headings, List<Fields> rows, RowOrigin source, ReadingRules rules, List<String> warnings) {
        Sample sample = new Sample(source, rows.subList(0, Math.min(Sample.ROWS, rows.size())));
        Layout layout = of(Header.of(headings, rules.columns()), sample, rules, warnings);
        warnings.addAll(ColumnDoubts.ofRivals(
                layout.header,
                sample,
                rules.columns() == null ? Set.of() : rules.columns().byRole().keySet()));
        return layout.withDateOrder(rows, source, rules);
    }

    Layout withDateOrder(List<Fields> rows, RowOrigin source, ReadingRules rules) {
        DateOrderSurvey dates = new DateOrderSurvey(this);
        rows.forEach(row -> dates.add(row, 0));
        return dates.settled(source, rules.dateOrder());
    }

    /** The role of each column that a layout would read, by its number from 0. */
    public static SortedMap<Integer, Role> roles(List<String> headings, ReadingRules rules) {
        SortedMap<Integer, Role> roles = new TreeMap<>();
        Header.of(headings, rules.columns()).cells().forEach((role, cell) -> roles.put(cell, role));
        return roles.tailMap(0);
    }

    /** The headings of those columns. */
    public static List<String> headingsRead(List<String> headings, ReadingRules rules) {
        return Lists.map(roles(headings, rules).keySet(), headings::get);
    }

    /** How a {@link ColumnBlock} may hold a column of this role and type. Any other role is read from text. */
    public static ColumnBlock.Kind binaryKind(@Nullable Role role, boolean isTimestamp, boolean isDouble) {
        if (isTimestamp && (role == Role.TIME || role == Role.UPDATED)) {
            return ColumnBlock.Kind.INSTANT;
        }
        return isDouble
                        && (EnumSet.range(Role.LATITUDE, Role.MAGNITUDE).contains(role)
                                || EnumSet.range(Role.STRIKE, Role.MYZ).contains(role))
                ? ColumnBlock.Kind.NUMBER
                : ColumnBlock.Kind.TEXT;
    }

    /** Hands every row of a block to the sink. They are numbered from the given line on, or not at all if that is 0. */
    public void read(ColumnBlock block, long firstLine, EventSink sink) {
        Timestamps times = newTimeParser();
        RawEvent event = new RawEvent();
        Fields row = new Fields(Fields.NO_SEPARATOR);
        int[] at = {0};
        RowPosition place = new RowPosition() {
            @Override
            public long line() {
                return firstLine == 0 ? 0 : firstLine + at[0];
            }

            @Override
            public String text() {
                return String.join(",", row.texts());
            }
        };
        for (; at[0] < block.rows() && sink.wantsMore(); at[0]++) {
            block.fill(at[0], row);
            sink.row(event, parse(row, times, event), place);
        }
    }

    static Layout of(Header own, Sample ownRows, ReadingRules rules, List<String> warnings) {
        PartitionFolders folders = PartitionFolders.of(own, ownRows, rules.columns());
        Header named = folders.header();
        Sample sample =
                new Sample(ownRows.source(), Lists.map(ownRows.rows(), row -> widened(row, own, folders.values())));
        named.requireChosen(rules.columns(), sample.source());
        if (!named.missing().isEmpty()) {
            String role = named.missing().get(0).key();

            throw sample.source()
                    .refusal("has no column for the " + role + "; its columns are "
                            + Header.listed(named.names())
                            + ". Name it with --set 'catalog.columns={" + role + ": HEADING}'."
                            + (named.missing().equals(List.of(Role.LATITUDE, Role.LONGITUDE))
                                    ? " If it has no epicentres, only 'aftershock fit' can use it."
                                    : ""));
        }
        Header typed = TypeColumn.resolve(named, own, sample, rules, warnings);
        boolean chosen = rules.columns() != null && rules.columns().byRole().containsKey(Role.MAGNITUDE);
        Header header =
                chosen || typed.magnitudeScale().isEmpty() ? typed : ColumnDoubts.withFullestMagnitude(typed, sample);
        if (!chosen
                && !header.magnitudeScale().isEmpty()
                && header.magnitudeNames().size() > 1) {
            warnings.add("of the magnitudes " + String.join(", ", header.magnitudeNames()) + ", "
                    + header.name(Role.MAGNITUDE) + " is read; catalog.columns chooses another");
        }
        warnings.addAll(ColumnDoubts.of(header, sample));
        byte mark = sample.decimalMark(
                header.cell(Role.LATITUDE), header.cell(Role.LONGITUDE), header.cell(Role.MAGNITUDE));
        warnings.addAll(MechanismColumns.doubts(header, sample, mark));
        TimeColumns time = TimeColumns.of(header, sample, rules, warnings);
        List<AngleColumn> place = Lists.map(
                List.of(Role.LATITUDE, Role.LONGITUDE), role -> AngleColumn.of(role, header, sample, warnings));
        return new Layout(own, header, folders.values(), time, place, mark, new int[0]);
    }

    public Timestamps newTimeParser() {
        return time.newParser();
    }

    public DepthScale.Declared depths() {
        if (!header.has(Role.DEPTH)) {
            return DepthScale.Declared.NO_DEPTHS;
        }
        if (own.names().containsAll(OWN_COLUMNS) && header.name(Role.DEPTH).equals("depth_km")) {
            return DepthScale.Declared.KM_BY_STANDARD;
        }
        return METRES.matcher(Role.plain(header.name(Role.DEPTH))).matches()
                ? DepthScale.Declared.METRES
                : DepthScale.Declared.NOTHING;
    }

    /** Fills the event from the row, and gives the reason if that fails. */
    public @Nullable String parse(Fields ownCells, Timestamps times, RawEvent event) {
        Fields row = widened(ownCells, own, folderValues);
        event.time = time.read(row, times, mark);
        if (event.time == Calendar.INVALID) {
            return RawEvent.unreadable("time", time.text(row))
                    + (times.evidence() == Timestamps.DateEvidence.EITHER && time.order() == DateOrder.AUTO
                            ? " without catalog.date_order"
                            : "");
        }
        int magnitude = cell(Role.MAGNITUDE);
        event.latitude = latitude.read(row, mark);
        event.longitude = longitude.read(row, mark);
        event.depth = depth(row);
        event.magnitude = row.number(magnitude, mark);
        if (Double.isNaN(event.latitude)) {
            return RawEvent.unreadable("latitude", row.text(cell(Role.LATITUDE)));
        }
        if (Double.isNaN(event.longitude)) {
            return RawEvent.unreadable("longitude", row.text(cell(Role.LONGITUDE)));
        }
        if (Double.isNaN(event.depth) && !row.isMissing(cell(Role.DEPTH))) {
            return RawEvent.unreadable("depth", row.text(cell(Role.DEPTH)));
        }
        if (Double.isNaN(event.magnitude) && !row.isMissing(magnitude)) {
            return RawEvent.unreadable("magnitude", row.text(magnitude));
        }
        event.id = row.isMissing(cell(Role.ID)) ? "" : id(row.text(cell(Role.ID)));
        event.magnitudeType =
                cell(Role.MAGNITUDE_TYPE) == ABSENT ? magnitudeScale : row.text(cell(Role.MAGNITUDE_TYPE));
        if (repeatsMagnitudes) {
            preferMagnitude(row, event);
        }
        boolean deleted = row.text(cell(Role.STATUS)).equalsIgnoreCase(EventTypes.DELETED);
        event.eventType = deleted ? EventTypes.DELETED : row.text(cell(Role.EVENT_TYPE));
        event.updated = updated(row, times);
        event.mechanism = hasMechanisms ? MechanismColumns.read(header, row, mark) : null;
        if (otherCells.length > 0) {
            List<String> values = Lists.of(otherCells.length, k -> Csv.unguarded(row.text(otherCells[k])));
            event.others = new OtherCells(otherHeadings, values);
        }
        return null;
    }

    Header header() {
        return own;
    }

    long readTime(Fields row, Timestamps times) {
        return time.read(widened(row, own, folderValues), times, mark);
    }

    String timeText(Fields row) {
        return time.text(widened(row, own, folderValues));
    }

    Layout with(DateOrder order) {
        return new Layout(own, header, folderValues, time.with(order), List.of(latitude, longitude), mark, otherCells);
    }

    /** The same, but it also gives each event the cells that are not its id, time, place or magnitude. */
    public Layout withOtherCells() {
        Set<Integer> used = Stream.concat(
                        Stream.of(time.cells(), latitude.cells(), longitude.cells())
                                .flatMap(IntStream::boxed),
                        Stream.of(Role.ID, Role.DEPTH, Role.MAGNITUDE).map(header::cell))
                .collect(Collectors.toSet());
        int[] others = Rows.where(header.names().size(), cell -> !used.contains(cell));
        return new Layout(own, header, folderValues, time, List.of(latitude, longitude), mark, others);
    }

    /** Those other cells, less that of the magnitude's type. */
    public int[] cellsBesideEvents() {
        return Arrays.stream(withOtherCells().otherCells)
                .filter(cell -> cell != cell(Role.MAGNITUDE_TYPE))
                .toArray();
    }

    private static Fields widened(Fields row, Header own, List<String> folderValues) {
        return folderValues.isEmpty() ? row : row.followedBy(own.names().size(), folderValues);
    }

    @SuppressWarnings("EnumOrdinal") // The array is filled from Role.values().
    private int cell(Role role) {
        return cells[role.ordinal()];
    }

    /** A data frame turns a column of whole numbers into 123.0, which is still the id 123. */
    private static String id(String cell) {
        return cell.endsWith(".0") && cell.matches("\\d+\\.0")
                ? cell.substring(0, cell.length() - 2)
                : Csv.unguarded(cell);
    }

    /** Which column plays each role, and which none. */
    public String inWords() {
        return header.inWords();
    }

    private double depth(Fields row) {
        int cell = cell(Role.DEPTH);
        double value = row.number(cell, mark);
        if (!Double.isNaN(value) || row.isEmpty(cell) || !row.text(cell).matches("(?i).*(km|公里|千米)")) {
            return value;
        }
        return Fields.of(List.of(row.text(cell).replaceFirst("..$", ""))).number(0, mark);
    }

    private long updated(Fields row, Timestamps times) {
        int cell = cell(Role.UPDATED);
        if (row.isEmpty(cell)) {
            return Calendar.INVALID;
        }
        long written = times.parse(row, cell);
        return written != Calendar.INVALID
                ? written
                : TimeFormat.EPOCH_MILLISECONDS.micros(row, cell, mark, ZoneOffset.UTC);
    }

    private void preferMagnitude(Fields row, RawEvent event) {
        List<ReportedMagnitude> all = new ArrayList<>();
        for (int cell = cell(Role.MAGNITUDE); cell < row.size(); cell += 3) {
            if (!Double.isNaN(row.number(cell, mark))) {
                all.add(new ReportedMagnitude(row.number(cell, mark), row.text(cell - 1), row.text(cell - 2)));
            }
        }
        String primeAuthor = row.text(header.names().indexOf(header.names().get(cell(Role.MAGNITUDE) - 2)));
        ReportedMagnitude.preferred(all, primeAuthor).ifPresent(magnitude -> {
            event.magnitude = magnitude.value();
            event.magnitudeType = magnitude.type();
        });
    }
}
