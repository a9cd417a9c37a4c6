package org.aftershock.ingest;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aftershock.contract.Column;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Table;
import org.aftershock.contract.UserError;
import org.aftershock.contract.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The count of input rows by outcome: read = kept + set aside + rejected. Reading and deduplication each count their
 * own part, and the parts are merged.
 *
 * @param renamed how many kept events shared their id with a different event
 */
public record Accounting(long read, long kept, SortedMap<String, Long> setAside, long rejected, long renamed)
        implements Serializable {
    public static final Accounting NONE = ofReading(0, 0);

    /** How many rejects {@link #checkRejects} shows. */
    public static final int SHOWN_REJECTS = 5;

    static final String OF_TYPE = "of type ";
    static final String DELETED = "deleted";
    static final String NO_MAGNITUDE = "without magnitude";
    static final String REPEAT = "repeated";
    static final String BEFORE_START = "before start";
    static final String AFTER_END = "after end";
    static final String TOO_SMALL = "under min_magnitude";
    static final String OUTSIDE = "outside region";
    static final String TOO_SHALLOW = "shallower than min_depth_km";
    static final String TOO_DEEP = "deeper than max_depth_km";
    static final String MERGED = "merged";
    static final String NO_DEPTH = "without depth";

    @Table(name = "accounting", about = "What became of the input rows: read = kept + set aside + rejected")
    public record AccountingRow(
            @Column("read, kept, set aside or rejected") String outcome,
            @Column("Why the rows were set aside") @Nullable String reason,
            @Column("The number of rows") long rows)
            implements Serializable {}

    /** The counts of a sink: every row that it got, and the rejects among them. */
    public static Accounting ofReading(long read, long rejected) {
        return new Accounting(read, 0, new TreeMap<>(), rejected, 0);
    }

    /** The change that a merge makes: some records are merged into others, and the filters set some of those aside. */
    public static Accounting ofMerge(long merged, Map<String, Long> filtered) {
        SortedMap<String, Long> setAside = new TreeMap<>(filtered);
        if (merged > 0) {
            setAside.put(MERGED, merged);
        }
        return new Accounting(
                0, -setAside.values().stream().mapToLong(Long::longValue).sum(), setAside, 0, 0);
    }

    /** From the rows of its table. */
    public static Accounting of(List<AccountingRow> rows) {
        SortedMap<String, Long> setAside = new TreeMap<>();
        Map<String, Long> totals = new TreeMap<>();
        rows.forEach(row -> (row.reason == null ? totals : setAside)
                .put(Objects.requireNonNullElse(row.reason, row.outcome), row.rows));
        return new Accounting(
                totals.getOrDefault("read", 0L),
                totals.getOrDefault("kept", 0L),
                setAside,
                totals.getOrDefault("rejected", 0L),
                0);
    }

    /** Stops if too many of one file's rows were rejected. One always may be. */
    public static void checkRejects(
            String file, long read, long rejected, List<Reject> first, CatalogSettings settings) {
        if (rejected > 1 && rejected > settings.maxRejectShare() * read + 1e-9) {
            throw tooManyRejects(
                    file, Prose.format("%,d of %,d", rejected, read), "The first", first, settings.maxRejectShare());
        }
    }

    static UserError tooManyRejects(String file, String count, String label, List<Reject> shown, double share) {
        return new UserError(Prose.format(
                "%s: %s rows cannot be read, which is over %s%%. %s:%s\nMend them, or raise"
                        + " catalog.max_reject_share to go on without them.",
                file,
                count,
                BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString(),
                label,
                shown.stream()
                        .sorted(Comparator.comparingLong(Reject::line))
                        .limit(SHOWN_REJECTS)
                        .map(reject -> "\n  " + printable(reject.place() + ": " + reject.reason()))
                        .collect(Collectors.joining())));
    }

    /** A file's own text, made safe for a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public Accounting merge(Accounting other) {
        SortedMap<String, Long> both = new TreeMap<>(setAside);
        other.setAside.forEach((reason, count) -> both.merge(reason, count, Long::sum));
        return new Accounting(
                read + other.read, kept + other.kept, both, rejected + other.rejected, renamed + other.renamed);
    }

    long setAsideCount() {
        return setAside.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Stops if no event is left, and names the settings that would bring some back. */
    public void requireEvents(List<String> inputs) {
        if (kept > 0) {
            return;
        }
        List<String> keys = setAside.keySet().stream()
                .filter(reason -> !reason.equals(MERGED))
                .map(reason -> switch (reason) {
                    case BEFORE_START -> "catalog.start";
                    case AFTER_END -> "catalog.end";
                    case TOO_SMALL -> "catalog.min_magnitude";
                    case OUTSIDE -> "catalog.region";
                    case TOO_SHALLOW -> "catalog.min_depth_km";
                    case TOO_DEEP -> "catalog.max_depth_km";
                    case NO_MAGNITUDE, NO_DEPTH -> "catalog.columns";
                    default -> reason.startsWith(OF_TYPE) ? "catalog.event_types" : "the input";
                })
                .distinct()
                .toList();
        throw new UserError("no event is left: " + line() + ". Check "
                + (keys.isEmpty() ? (inputs.size() == 1 ? inputs.get(0) : "the input") : String.join(" and ", keys))
                + ".");
    }

    /** A warning if rows were left out for another reason than the filters of time, place and magnitude. */
    public List<Warning> leftOutUnasked() {
        return rejected == 0
                        && Set.of(BEFORE_START, AFTER_END, TOO_SMALL, OUTSIDE, TOO_SHALLOW, TOO_DEEP, NO_DEPTH, MERGED)
                                .containsAll(setAside.keySet())
                ? List.of()
                : List.of(Problem.ROWS_LEFT_OUT.warning(line()));
    }

    public String line() {
        String reasons = setAside.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(12)
                .map(entry -> Prose.format("%,d %s", entry.getValue(), printable(entry.getKey())))
                .collect(Collectors.joining(", ", " (", setAside.size() > 12 ? ", …)" : ")"));
        return Prose.format(
                "%,d %s read = %,d kept + %,d set aside%s + %,d rejected",
                read, read == 1 ? "row" : "rows", kept, setAsideCount(), setAside.isEmpty() ? "" : reasons, rejected);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (renamed > 0) {
            warnings.add(Prose.format(
                    "%,d events share an id with an event at another time; all are kept, with the time added to the id",
                    renamed));
        }
        if (setAside.containsKey(NO_DEPTH)) {
            warnings.add(Prose.format(
                    "the depth limit sets aside the events that have no depth, since they may lie beyond it: %,d",
                    setAside.get(NO_DEPTH)));
        }
        return warnings;
    }

    public List<AccountingRow> rows() {
        List<AccountingRow> rows =
                new ArrayList<>(List.of(new AccountingRow("read", null, read), new AccountingRow("kept", null, kept)));
        setAside.forEach((reason, count) -> rows.add(new AccountingRow("set aside", reason, count)));
        rows.add(new AccountingRow("rejected", null, rejected));
        return rows;
    }
}
