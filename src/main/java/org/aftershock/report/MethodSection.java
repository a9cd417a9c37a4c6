package org.aftershock.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.aftershock.contract.Citation;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Section;
import org.aftershock.store.Manifest;

/** What was done, as a paragraph to adapt for a paper, with all that is needed to do it again. */
final class MethodSection {
    private static final int MOST_FILES = 1000;
    private static final int MOST_JOB_LINES = 2000;

    private final List<MethodSentence> sentences;
    private final Provenance provenance;

    MethodSection(List<MethodSentence> sentences, Provenance provenance) {
        this.sentences = sentences;
        this.provenance = provenance;
    }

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
                new Block.Text(
                        Block.Width.MAJOR,
                        "plain",
                        List.of(new Block.Entry("To adapt for a paper", null, List.of(paragraph)))),
                new Block.Text(
                        Block.Width.MINOR,
                        "small",
                        cited.isEmpty() ? List.of() : List.of(new Block.Entry("References", null, cited))),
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
                                        NumberText.count((double) input.bytes()),
                                        input.sha256()))));
    }

    private String job() {
        try {
            List<String> lines = new ObjectMapper()
                    .writerWithDefaultPrettyPrinter()
                    .writeValueAsString(provenance.job())
                    .replace("\", \"", "\",\n      \"")
                    .lines()
                    .toList();
            return String.join("\n", NumberText.atMost(MOST_JOB_LINES, lines, "manifest.json"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
