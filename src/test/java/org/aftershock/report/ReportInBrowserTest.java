package org.aftershock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.aftershock.Commands;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Rate;
import org.aftershock.estimate.table.Sensitivity;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Runs the real commands on a catalog that straddles the dateline and is full of markup, and opens their pages. */
class ReportInBrowserTest {
    private static final String MARKUP = "</script><b>{{x}}&";
    private static final String SELECTION = "=" + MARKUP;

    /** Shows every view of every figure, and gives for each the marks drawn inside its frame, or its reason. */
    private static final String VISIT_ALL = """
            [...document.querySelectorAll('figure')].flatMap(figure => {
              const choice = figure.querySelector('select');
              return [...choice.options].map(option => option.index).reverse().map(index => {
                choice.selectedIndex = index;
                choice.dispatchEvent(new Event('change'));
                const view = figure.querySelector('.view:not([hidden])');
                const drawn = [...view.querySelectorAll('g[clip-path] > *')].filter(mark => mark.getBBox().width + mark.getBBox().height > 0);
                return {figure: figure.id, index, drawn: drawn.length, broken: /NaN|undefined/.test(view.innerHTML),
                        reason: view.querySelector('.reason')?.textContent ?? ''};
              });
            })""";

    @TempDir
    static Path folder;

    private static Chromium browser;
    private static Path out;

    @BeforeAll
    static void runAndStartTheBrowser() throws Exception {
        if (Chromium.find().isEmpty()) {
            System.err.println("Skipping the report's browser test: no chromium on the PATH or in CHROMIUM.");
        }
        assumeTrue(Chromium.find().isPresent(), "no Chromium");
        Path catalog = folder.resolve("<b>&.csv");
        Commands.succeed(
                "simulate",
                "etas",
                "--out",
                catalog,
                "--events",
                "8000",
                "--set",
                "background.longitude=180",
                "--set",
                "background.latitude=-18",
                "--set",
                "background.mainshock_magnitude=5.2",
                "--set",
                "max_magnitude=5");
        Files.writeString(catalog, Files.readString(catalog).replace("\ne0", "\n" + MARKUP));
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                catalog: {min_magnitude: 2}
                selections:
                  '%s': {method: ouillon-sornette, estimators: [omori, scaling-function, model-comparison, bayesian]}
                  nearest-neighbor: {estimators: [omori, self-similar]}
                  misd: {draws: 2, max_iterations: 5, estimators: [power-law]}
                bins: {edges: [2, 2.2, 2.4, 2.6, 6]}
                estimators:
                  self-similar: {min_links: 20, difference_width: 1}
                  model-comparison: {max_sequences: 1, min_aftershocks: 30}
                bootstrap: {resamples: 20}
                null_test: {surrogates: 1}
                """.formatted(SELECTION));
        out = folder.resolve("out");
        Commands.succeed("run", catalog, "--job", job, "--out", out);
        browser = new Chromium(Chromium.find().orElseThrow(), folder.resolve("browser"));
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private static List<String[]> csv(String text) {
        return new CsvParser(new CsvParserSettings()).parseAll(new StringReader(text));
    }

    /** Checks all that holds for any page, and returns the ids of its figures. */
    private static Set<String> visit(Path page, int width) throws Exception {
        browser.open(page, width);
        Set<String> figures = new LinkedHashSet<>();
        for (JsonNode view : browser.evaluate(VISIT_ALL)) {
            assertThat(view.get("broken").asBoolean()).as("%s", view).isFalse();
            boolean excused = view.get("index").asInt() > 0
                    && !view.get("reason").asText().isEmpty();
            assertThat(excused || view.get("drawn").asInt() > 0).as("%s", view).isTrue();
            figures.add(view.get("figure").asText());
        }
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(width);
        return figures;
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 1200})
    void everyFigureShowsDataWithNoErrorNoRequestAndNoSidewaysScroll(int width) throws Exception {
        assertThat(visit(out.resolve("report.html"), width))
                .contains(
                        "p-by-magnitude",
                        "map",
                        "magnitude-time",
                        "frequency-magnitude",
                        "b-by-year",
                        "accounting",
                        "proximity",
                        "rescaled",
                        "misd-time",
                        "misd-distance",
                        "selections",
                        "rates",
                        "productivity",
                        "sensitivity",
                        "scaling-functions",
                        "laws",
                        "law-ranks",
                        "wins-by-start",
                        "wins-by-magnitude",
                        "posterior",
                        "early-late",
                        "conditional-rates",
                        "collapse",
                        "c-by-difference",
                        "k-by-difference",
                        "h",
                        "surrogates",
                        "rate-state");
    }

    @Test
    void theHeadlinesNumbersAreThoseOfTheTable() throws Exception {
        browser.open(out.resolve("report.html"), 1200);
        List<Estimate> table = Commands.open(out).rows(Estimate.class).stream()
                .filter(row -> row.selection().equals(SELECTION)
                        && row.estimator().equals("omori")
                        && row.parameter().equals("p"))
                .toList();
        assertThat(table).hasSize(4);
        assertThat(csv(browser.download("p-by-magnitude", "csv")).stream()
                        .filter(row -> row[0].equals("measured p"))
                        .map(row ->
                                Arrays.stream(row, 1, 5).map(Double::valueOf).toList()))
                .containsExactlyElementsOf(table.stream()
                        .map(row -> List.of((row.binLow() + row.binHigh()) / 2, row.value(), row.low(), row.high()))
                        .toList());
        assertThat(browser.evaluate("[...document.querySelector('tbody').rows].map(row => row.cells[3].textContent)"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(table.stream()
                        .map(row -> String.format(Locale.ROOT, "%.3f", row.value()))
                        .toList());
    }

    @Test
    void theRatesAndTheSensitivityAreThoseOfTheirTables() throws Exception {
        browser.open(out.resolve("report.html"), 1200);
        assertThat(csv(browser.download("rates", "csv")).stream()
                        .filter(row -> row[0].matches("M [0-9.–]+"))
                        .map(row -> List.of(Double.valueOf(row[1]), Double.valueOf(row[2]))))
                .isNotEmpty()
                .containsExactlyElementsOf(Commands.open(out).rows(Rate.class).stream()
                        .filter(row -> row.selection().equals(SELECTION)
                                && row.estimator().equals("omori")
                                && row.rate() > 0)
                        .map(row -> List.of(row.lagDays(), row.rate()))
                        .toList());
        assertThat(csv(browser.download("sensitivity", "csv")).stream()
                        .filter(row -> row[0].equals("binned"))
                        .map(row -> Double.valueOf(row[1])))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(Commands.open(out).rows(Sensitivity.class).stream()
                        .filter(row -> row.selection().equals(SELECTION)
                                && row.estimator().equals("binned")
                                && row.slope() != null)
                        .map(Sensitivity::slope)
                        .toList());
    }

    @Test
    void aPointLiesWhereTheAxisLabelsSay() throws Exception {
        browser.open(out.resolve("report.html"), 1200);
        assertThat(hover("p-by-magnitude", "g[clip-path] > *")).contains("Mainshock magnitude M: 4.3");
        JsonNode pixels = browser.evaluate("""
                [[...document.querySelectorAll('#p-by-magnitude text')].find(text => +text.textContent === 4),
                 [...document.querySelectorAll('#p-by-magnitude text')].find(text => +text.textContent === 3),
                 [...document.querySelectorAll('#p-by-magnitude g[clip-path] > *')].at(-1)]
                  .map(element => element.getBoundingClientRect()).map(box => box.left + box.width / 2)""");
        assertThat(pixels.get(2).asDouble())
                .isCloseTo(1.3 * pixels.get(0).asDouble() - 0.3 * pixels.get(1).asDouble(), within(1.0));
    }

    @Test
    void markupStaysTextInThePageItsTooltipsAndItsDownloads() throws Exception {
        browser.open(out.resolve("report.html"), 1200);
        assertThat(hover("map", "g[clip-path] > *")).contains("id " + MARKUP);
        assertThat(browser.evaluate("document.body.innerText").asText()).contains(SELECTION, "<b>&.csv");
        assertThat(browser.evaluate("document.querySelectorAll('b').length").asInt())
                .isZero();
        assertThat(csv(browser.download("selections", "csv")).get(1)[0]).startsWith("'" + SELECTION);
        Document svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(browser.download("selections", "svg"))));
        assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getDocumentElement().getTextContent()).contains(SELECTION, "Decay exponent p");
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThanOrEqualTo(4);
    }

    @Test
    void theMapIsCentredOnACatalogThatCrossesTheDateline() throws Exception {
        browser.open(out.resolve("report.html"), 1200);
        assertThat(browser.evaluate("[...document.querySelectorAll('#map text')].map(text => text.textContent)"))
                .map(JsonNode::asText)
                .containsSequence("179°E", "180°", "179°W")
                .doesNotContain("0°");
    }

    @Test
    void theReportCommandDrawsTheSamePageAgain() throws Exception {
        byte[] first = Files.readAllBytes(out.resolve("report.html"));
        Files.delete(out.resolve("report.html"));
        Commands.succeed("report", out);
        assertThat(Arrays.mismatch(Files.readAllBytes(out.resolve("report.html")), first))
                .isEqualTo(-1);
    }

    @Test
    void theRateStateCommandDrawsItsOwnFigures() throws Exception {
        Path page = folder.resolve("model.html");
        Commands.succeed("rate-state", "--report", page, "--set", "field_size=64");
        assertThat(visit(page, 1200)).contains("model-p", "model-rates", "sweeps", "phase-diagram", "field");
    }

    @Test
    void theFitCommandDrawsItsOwnFiguresOrSaysWhyThereAreNone() throws Exception {
        Path lags = Files.writeString(
                folder.resolve("lags.csv"),
                new SplittableRandom(1)
                        .doubles(300)
                        .map(share -> 0.01 * Math.pow(1e4, share) - 0.01)
                        .sorted()
                        .mapToObj(days -> String.format(Locale.ROOT, "%.8f,3\n", days))
                        .collect(Collectors.joining("", "days,magnitude\n", "")));
        Path page = folder.resolve("fit.html");
        Commands.succeed("fit", lags, "--report", page);
        assertThat(visit(page, 360)).containsExactly("laws", "law-ranks", "posterior", "early-late", "residuals");
        Commands.succeed("fit", lags, "--report", page, "--start-days", 200, "--end-days", 201);
        browser.open(page, 360);
        assertThat(browser.evaluate("document.querySelector('.reason').innerText")
                        .asText())
                .startsWith("No law could be fitted: ");
        assertThat(browser.evaluate("document.querySelectorAll('svg').length").asInt())
                .isZero();
    }

    /** The tooltip over the last element of a figure that matches. */
    private static String hover(String figure, String selector) throws Exception {
        return browser.evaluate("""
                { const mark = [...document.getElementById('%s').querySelectorAll('%s')].at(-1), box = mark.getBoundingClientRect();
                  mark.dispatchEvent(new PointerEvent('pointermove', {bubbles: true, clientX: box.left + box.width / 2, clientY: box.top + box.height / 2}));
                  document.getElementById('tooltip').innerText }""".formatted(figure, selector)).asText();
    }
}
