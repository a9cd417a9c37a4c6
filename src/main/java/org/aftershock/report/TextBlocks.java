package org.aftershock.report;

import java.util.List;
import org.aftershock.report.page.Block;
import org.jspecify.annotations.Nullable;

/** Paragraphs across the width of a command's page. With none, nothing is shown. */
final class TextBlocks {
    private TextBlocks() {}

    static Block.Text plain(@Nullable String heading, List<String> paragraphs) {
        return of("plain", heading, paragraphs);
    }

    static Block.Text warnings(List<String> warnings) {
        return of(
                "warning",
                "Warnings",
                warnings.stream().map(NumberText::sentence).toList());
    }

    private static Block.Text of(String tone, @Nullable String heading, List<String> paragraphs) {
        return new Block.Text(
                Block.Width.FULL,
                tone,
                paragraphs.isEmpty() ? List.of() : List.of(new Block.Entry(heading, null, paragraphs)));
    }
}
