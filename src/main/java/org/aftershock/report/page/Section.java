package org.aftershock.report.page;

import java.util.List;
import java.util.Locale;

/** A titled part of the page. Blocks with nothing in them are dropped, and a section with none is not shown. */
public record Section(String title, List<Block> blocks) {
    public Section {
        blocks = blocks.stream().filter(Section::hasContent).toList();
    }

    public static Section of(String title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }

    String id() {
        return "section-" + title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static boolean hasContent(Block block) {
        if (block instanceof Block.Figure figure) {
            return !figure.plots().isEmpty();
        }
        if (block instanceof Block.Listing listing) {
            return listing.code() != null || !listing.rows().isEmpty();
        }
        return !((Block.Text) block).entries().isEmpty();
    }
}
