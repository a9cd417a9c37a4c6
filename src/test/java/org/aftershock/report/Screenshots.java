package org.aftershock.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;

/** Photographs each section of a page at desktop and phone width, and prints it to PDF. Arguments: PAGE FOLDER. */
public final class Screenshots {
    private Screenshots() {}

    public static void main(String[] args) throws Exception {
        Path folder = Files.createDirectories(Path.of(args[1]));
        try (Chromium browser = new Chromium(Chromium.find().orElseThrow(), Files.createTempDirectory("chromium"))) {
            for (int width : new int[] {390, 1200}) {
                browser.open(Path.of(args[0]).toAbsolutePath(), width);
                double top = 0;
                for (JsonNode section : browser.evaluate(
                        "[...document.querySelectorAll('section')].map(s => [s.id, s.offsetTop + s.offsetHeight + 16])")) {
                    Files.write(
                            folder.resolve(width + "-" + section.get(0).asText() + ".png"),
                            browser.screenshot(top, width, section.get(1).asDouble() - top));
                    top = section.get(1).asDouble();
                }
                browser.complaints().forEach(System.err::println);
            }
            Files.write(folder.resolve("print.pdf"), browser.printed());
        }
    }
}
