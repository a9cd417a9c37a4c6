package org.aftershock.report;

import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.report.page.Block;
import org.jspecify.annotations.Nullable;

/** Paragraphs under a heading, across the whole page unless a width is given. With none, nothing is shown. */
final class TextBlocks {
    private TextBlocks() {}

    static Block.Text plain(@Nullable String heading, List<String> paragraphs) {
        return of(Block.Width.FULL, "plain", heading, paragraphs);
    }

    static Block.Text warnings(List<String> warnings) {
        return of(Block.Width.FULL, "warning", "Warnings", Lists.map(warnings, NumberText::sentence));
    }

    static Block.Text of(Block.Width width, String tone, @Nullable String heading, List<String> paragraphs) {
        return new Block.Text(
                width, tone, paragraphs.isEmpty() ? List.of() : List.of(new Block.Entry(heading, null, paragraphs)));
    }
}
