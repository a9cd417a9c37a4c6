package org.aftershock.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.jspecify.annotations.Nullable;

/** A part of a section: a figure, some text, or a table. */
public sealed interface Block {
    /** The share of the page that a block takes on a wide screen: 12, 7, 6 or 5 twelfths. */
    enum Width {
        FULL,
        MAJOR,
        HALF,
        MINOR;

        @com.fasterxml.jackson.annotation.JsonValue
        String cssClass() {
            return Names.of(this);
        }
    }

    /** A figure with one plot for each of its views. With no plots it is left off the page. */
    record Figure(String id, String title, String caption, Width width, List<Plot> plots) implements Block {
        public static Figure half(String id, String title, String caption, Stream<Plot> plots) {
            return new Figure(id, title, caption, Width.HALF, plots.toList());
        }

        public Figure at(Width other) {
            return new Figure(id, title, caption, other, plots);
        }
    }

    /** Paragraphs under headings. The tone is a class of page.css: plain, small or warning. */
    record Text(Width width, String tone, List<Entry> entries) implements Block {}

    /** A heading, a number set large, and paragraphs. */
    record Entry(@Nullable String heading, @Nullable String number, List<String> paragraphs) {}

    /** A table, or preformatted text, that folds away under its title. */
    record Listing(
            String title,
            boolean open,
            List<Cell> head,
            List<List<Cell>> rows,
            @Nullable String code) implements Block {
        /** Columns whose heading starts with {@code <} hold words and align left; the rest hold numbers. Empty columns are left out. */
        public static Listing table(String title, boolean open, List<String> headings, Stream<List<String>> rows) {
            List<List<String>> body = rows.toList();
            List<String> head = Lists.map(headings, heading -> heading.replaceFirst("^<", ""));
            Function<List<String>, List<Cell>> cells = row -> IntStream.range(0, row.size())
                    .filter(i -> body.stream().anyMatch(each -> !each.get(i).isEmpty()))
                    .mapToObj(i -> new Cell(headings.get(i).startsWith("<") ? "words" : "number", row.get(i)))
                    .toList();
            return new Listing(title, open, cells.apply(head), Lists.map(body, cells), null);
        }

        public static Listing code(String title, String code) {
            return new Listing(title, false, List.of(), List.of(), code);
        }
    }

    /** One cell of a table. */
    record Cell(String kind, String value) {}
}
