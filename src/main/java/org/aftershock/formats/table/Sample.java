package org.aftershock.formats.table;

import java.util.List;
import java.util.function.BiPredicate;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.RowOrigin;

/** The first rows of a table, from which the form of its columns is judged. */
record Sample(RowOrigin source, List<Fields> rows) {
    static final int ROWS = 500;

    /** Whether the column has values, and more than half of them pass the test. */
    boolean mostly(int cell, BiPredicate<Fields, Integer> test) {
        List<Fields> filled = rows.stream().filter(row -> !row.isMissing(cell)).toList();
        return 2 * filled.stream().filter(row -> test.test(row, cell)).count() > filled.size();
    }

    double[] numbers(int cell) {
        byte mark = decimalMark(cell);
        return rows.stream()
                .mapToDouble(row -> row.number(cell, mark))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The mark that these columns use more. They must be ones too small to hold thousands. */
    byte decimalMark(int... cells) {
        int commas = 0;
        for (Fields row : rows) {
            for (int cell : cells) {
                String text = row.text(cell);
                commas += Integer.signum(text.lastIndexOf(',') - text.lastIndexOf('.'));
            }
        }
        return commas > 0 ? Numbers.COMMA : Numbers.POINT;
    }
}
