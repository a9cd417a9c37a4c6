package org.aftershock.formats.table;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Numbers;

/**
 * Where a table keeps a latitude or a longitude, and how its sign is given.
 *
 * @param minutes a column of minutes that follows whole degrees
 * @param letter a column that holds the hemisphere alone
 * @param hemispheres the letters of the positive and the negative side
 * @param negated whether the heading says that unsigned values are south or west
 */
record AngleColumn(int cell, int minutes, int letter, String hemispheres, boolean negated) implements Serializable {
    private static final Pattern SOUTH = Pattern.compile(
            "(?s)(?!.*N\\W?S).*(\\p{Ll}S|[^\\p{L}/](?i:s)|(?i:south|sur|sud|selatan))\\W*|.*南.*|(?i:(s|south)\\W*lat.*)");
    private static final Pattern WEST = Pattern.compile(
            "(?s)(?!.*E\\W?W).*(\\p{Ll}W|[^\\p{L}/](?i:[wo])|(?i:west|oeste|ouest))\\W*|.*西.*|(?i:(w|west)\\W*lon.*)");

    static AngleColumn of(Role role, Header header, Sample sample, List<String> warnings) {
        int cell = header.cell(role);
        String hemispheres = role == Role.LATITUDE ? "NS" : "EW";
        double[] values = sample.numbers(cell);
        IntPredicate next =
                column -> cell != Header.ABSENT && column < header.names().size();
        int minutes = next.test(cell + 1)
                        && header.cell(Role.MINUTE) != cell + 1
                        && Role.plain(header.names().get(cell + 1)).matches("(la|lo)\\w*m(in\\w*)?|min\\w*")
                        && Arrays.stream(values).allMatch(value -> value == Math.rint(value))
                ? cell + 1
                : Header.ABSENT;
        int after = Math.max(cell, minutes) + 1;
        int letter =
                next.test(after) && sample.mostly(after, (row, i) -> row.text(i).matches("[" + hemispheres + "]"))
                        ? after
                        : Header.ABSENT;
        boolean negated = (role == Role.LATITUDE ? SOUTH : WEST)
                        .matcher(header.name(role))
                        .matches()
                && 2 * Arrays.stream(values).filter(value -> value > 0).count() > values.length;
        if (negated) {
            warnings.add("the values under '" + header.name(role) + "' are read as degrees "
                    + (role == Role.LATITUDE ? "south" : "west"));
        }
        return new AngleColumn(cell, minutes, letter, hemispheres, negated);
    }

    /** Degrees north or east; 0 if the table has no such column. */
    double read(Fields row, byte mark) {
        double value = cell == Header.ABSENT ? 0 : row.number(cell, mark);
        if (Double.isNaN(value)) {
            return Numbers.degrees(row.text(cell), hemispheres, mark);
        }
        if (minutes != Header.ABSENT) {
            value += Math.copySign(row.number(minutes, mark) / 60, value);
        }
        if (letter != Header.ABSENT && !row.isEmpty(letter)) {
            int side = hemispheres.indexOf(row.text(letter));
            return side < 0 ? Double.NaN : side == 0 ? value : -Math.abs(value);
        }
        return negated ? -value : value;
    }

    IntStream cells() {
        return IntStream.of(cell, minutes, letter);
    }
}
