package org.aftershock.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;

/** The columns of a catalog's tables that an analysis does not use. A file that lacks one has empty cells there. */
public record OtherColumns(List<String> headings, List<Texts> columns) {
    public static final OtherColumns NONE = new OtherColumns(List.of(), List.of());

    public OtherColumns pick(int[] rows) {
        return new OtherColumns(headings, Lists.map(columns, column -> column.pick(rows)));
    }

    public OtherColumns plus(String heading, Texts column) {
        return new OtherColumns(Lists.concat(headings, List.of(heading)), Lists.concat(columns, List.of(column)));
    }

    /** The same, with input_ before each heading that is taken. */
    public OtherColumns besides(List<String> taken) {
        List<String> renamed = new ArrayList<>();
        for (String heading : headings) {
            String name = heading;
            while (taken.contains(name)
                    || (!name.equals(heading) && (headings.contains(name) || renamed.contains(name)))) {
                name = "input_" + name;
            }
            renamed.add(name);
        }
        return new OtherColumns(renamed, columns);
    }

    /** Collects the cells row by row. */
    public static final class Builder {
        private final List<String> headings = new ArrayList<>();
        private final List<Texts.Builder> columns = new ArrayList<>();
        private List<String> lastHeadings = List.of();

        /** For each column, its place among the last headings, or −1. */
        private int[] places = {};

        private int rows;

        public void add(List<String> rowHeadings, List<String> cells) {
            if (!rowHeadings.equals(lastHeadings)) {
                match(rowHeadings);
            }
            for (int k = 0; k < places.length; k++) {
                columns.get(k).add(places[k] < 0 ? "" : cells.get(places[k]));
            }
            rows++;
        }

        public OtherColumns build() {
            return new OtherColumns(List.copyOf(headings), Lists.map(columns, Texts.Builder::build));
        }

        /** A heading that a file repeats names as many columns. */
        private void match(List<String> next) {
            Map<Integer, Integer> found = new HashMap<>();
            for (int place = 0; place < next.size(); place++) {
                int column = 0;
                while (column < headings.size()
                        && (found.containsKey(column) || !headings.get(column).equals(next.get(place)))) {
                    column++;
                }
                if (column == headings.size()) {
                    Texts.Builder empty = new Texts.Builder();
                    IntStream.range(0, rows).forEach(row -> empty.add(""));
                    headings.add(next.get(place));
                    columns.add(empty);
                }
                found.put(column, place);
            }
            places = IntStream.range(0, headings.size())
                    .map(column -> found.getOrDefault(column, -1))
                    .toArray();
            lastHeadings = next;
        }
    }
}
