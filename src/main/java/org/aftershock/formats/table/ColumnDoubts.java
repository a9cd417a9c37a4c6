package org.aftershock.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import org.aftershock.catalog.Rows;
import org.aftershock.formats.reader.Role;

/** Sets the roles that a table's headings give against its values. */
final class ColumnDoubts {
    private static final int ENOUGH_ROWS = 6;

    private ColumnDoubts() {}

    /** Of several scales of magnitude, the preferred one gives way to the fullest if that has twice its values. */
    static Header withFullestMagnitude(Header header, Sample sample) {
        IntToLongFunction filled = cell -> Arrays.stream(sample.numbers(cell))
                .filter(value -> value != 0 && value > -9)
                .count();
        int best = header.cell(Role.MAGNITUDE);
        for (String name : header.magnitudeNames()) {
            int cell = header.names().indexOf(name);
            best = filled.applyAsLong(cell)
                            > Math.max(2 * filled.applyAsLong(header.cell(Role.MAGNITUDE)), filled.applyAsLong(best))
                    ? cell
                    : best;
        }
        Header changed = header.without(Role.MAGNITUDE);
        changed.cells().put(Role.MAGNITUDE, best);
        return changed;
    }

    /**
     * A sentence for each part of an event that an unused column, with other values, is named for too. Programs add such columns
     * as they work, as a corrected magnitude or a time with its zone. A magnitude of a named scale is no rival.
     */
    static List<String> ofRivals(Header header, Sample sample, Set<Role> chosen) {
        List<String> doubts = new ArrayList<>();
        for (Role role : List.of(Role.TIME, Role.LATITUDE, Role.LONGITUDE, Role.DEPTH, Role.MAGNITUDE)) {
            List<String> rivals = new ArrayList<>();
            for (int cell :
                    Rows.where(header.names().size(), k -> !header.cells().containsValue(k))) {
                Header alone = Header.of(List.of(header.names().get(cell)), null);
                if (alone.has(role)
                        && alone.guessed().isEmpty()
                        && alone.magnitudeScale().isEmpty()
                        && sample.rows().stream()
                                .anyMatch(row -> !row.text(cell).equals(row.text(header.cell(role))))) {
                    rivals.add(alone.name(role));
                }
            }
            if (header.has(role) && !chosen.contains(role) && !rivals.isEmpty()) {
                doubts.add(choice(header.name(role), rivals, role));
            }
        }
        return doubts;
    }

    static String choice(String read, List<String> rivals, Role role) {
        return "the column '" + read + "' is read as the " + role.key() + ", and not '" + String.join("' or '", rivals)
                + "'; catalog.columns chooses another";
    }

    /** Whether the values are small and close together, as residuals and errors are and magnitudes are not. */
    static boolean looksLikeErrors(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return values.length >= ENOUGH_ROWS
                && range.getMin() >= 0
                && Arrays.stream(values).filter(value -> value < 0.7).count() >= 0.95 * values.length;
    }

    static boolean looksLikeMagnitudes(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMin() > -4
                && range.getMax() < 9.7
                && range.getMax() - range.getMin() >= 1
                && Arrays.stream(values).anyMatch(value -> value != Math.rint(value));
    }

    /** A sentence for each way in which the first rows do not look like earthquakes. */
    static List<String> of(Header header, Sample sample) {
        List<String> doubts = new ArrayList<>();
        double[] magnitudes = sample.numbers(header.cell(Role.MAGNITUDE));
        if (looksLikeErrors(magnitudes)
                || (magnitudes.length >= 30
                        && Arrays.stream(magnitudes).allMatch(value -> value == Math.rint(value)))) {
            doubts.add(
                    "the first values under '" + header.name(Role.MAGNITUDE) + "' are "
                            + (looksLikeErrors(magnitudes) ? "nearly all from 0 to 0.7" : "all whole numbers")
                            + ", unlike most magnitudes; if another column holds them, name it as magnitude in catalog.columns");
        }
        if (!header.has(Role.DEPTH) && !header.unused().isEmpty()) {
            doubts.add("no depths are read; if one of the unused columns (" + Header.listed(header.unused())
                    + ") holds them, name it as depth in catalog.columns");
        }
        header.guessed()
                .forEach(role -> doubts.add("the column '" + header.name(role) + "' is read as the " + role.key()
                        + "; catalog.columns overrides this"));
        return doubts;
    }
}
