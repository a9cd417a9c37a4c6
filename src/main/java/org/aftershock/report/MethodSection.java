package org.aftershock.report;

import java.util.List;
import java.util.stream.Collectors;
import org.aftershock.contract.Citation;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Section;
import org.aftershock.store.Manifest;

/** What was done, as a paragraph to adapt for a paper, with all that is needed to do it again. */
record MethodSection(List<MethodSentence> sentences, Provenance provenance) {
    private static final int MOST_FILES = 1000;
    private static final int MOST_JOB_LINES = 2000;

    Section section() {
        String paragraph = sentences.stream().map(MethodSentence::text).collect(Collectors.joining(" "));
        List<String> cited = sentences.stream()
                .flatMap(sentence -> sentence.citations().stream())
                .map(Citation::text)
                .distinct()
                .sorted()
                .toList();
        List<Manifest.Input> inputs = provenance.inputs();
        return Section.of(
                "Method",
                TextBlocks.of(Block.Width.MAJOR, "plain", "To adapt for a paper", List.of(paragraph)),
                TextBlocks.of(Block.Width.MINOR, "small", "References", cited),
                Block.Listing.code("The resolved job, for Aftershock " + provenance.version(), job()),
                Block.Listing.table(
                        "Input files and checksums"
                                + (inputs.size() > MOST_FILES
                                        ? " (the first " + MOST_FILES + "; manifest.json has all)"
                                        : ""),
                        false,
                        List.of("<File", "Format", "Bytes", "<SHA-256"),
                        inputs.stream()
                                .limit(MOST_FILES)
                                .map(input -> List.of(
                                        input.path(),
                                        input.format(),
                                        NumberText.count(input.bytes()),
                                        input.sha256()))));
    }

    private String job() {
        List<String> lines =
                provenance.jobJson().replace("\", \"", "\",\n      \"").lines().toList();
        return String.join("\n", NumberText.atMost(MOST_JOB_LINES, lines, "manifest.json"));
    }
}
