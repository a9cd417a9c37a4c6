package org.aftershock.report.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.aftershock.contract.Lists;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** One HTML file that holds its own scripts, styles and data. All text is escaped, and the size is bounded. */
public record Page(String title, String subtitle, List<Section> sections) {
    /** How every page starts. */
    public static final String SIGNATURE = "<!doctype html>\n<html lang=\"en\" data-generator=\"aftershock\">";

    /** With the library's 1 MB and the text, this keeps the file under 8 MB. */
    private static final int PLOT_BYTES = 5_500_000;

    private static final String RESOURCES = "/org/aftershock/report/";
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of("axes.js", "marks.js", "plot.js", "page.js");
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    public String html() {
        Map<String, List<Plot>> plots = withinBudget();
        List<Map<String, Object>> shown = new ArrayList<>();
        for (Section section : Lists.where(sections, each -> !each.blocks().isEmpty())) {
            List<Map<String, Object>> blocks = Lists.map(section.blocks(), block -> scope(block, plots));
            shown.add(Map.of("id", section.id(), "title", section.title(), "blocks", blocks));
        }
        Map<String, Object> scope = Map.of(
                "title", title,
                "subtitle", subtitle,
                "sections", shown,
                "plots_json", json(plots),
                "style", resource(RESOURCES + "page.css"),
                "library", resource(ECHARTS),
                "script", String.join("\n", Lists.map(SCRIPTS, name -> resource(RESOURCES + name))));
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory()
                .compile(new StringReader(resource(RESOURCES + "page.html")), "page")
                .execute(html, scope);
        return html.toString();
    }

    /** The plots by figure. While they are too heavy, the heaviest figure gives up its last view, and says so. */
    private Map<String, List<Plot>> withinBudget() {
        Map<String, List<Plot>> plots = new LinkedHashMap<>();
        Map<Plot, Integer> bytes = new HashMap<>();
        for (Section section : sections) {
            for (Block block : section.blocks()) {
                if (block instanceof Block.Figure figure) {
                    plots.put(figure.id(), new ArrayList<>(figure.plots()));
                    figure.plots().forEach(plot -> bytes.put(plot, weight(plot)));
                }
            }
        }
        ToIntFunction<List<Plot>> total = views ->
                views.stream().mapToInt(plot -> bytes.getOrDefault(plot, 0)).sum();
        while (plots.values().stream().mapToLong(total::applyAsInt).sum() > PLOT_BYTES) {
            List<Plot> heaviest = Collections.max(plots.values(), Comparator.comparingInt(total));
            Plot dropped = heaviest.remove(heaviest.size() - 1);
            if (heaviest.isEmpty()) {
                Plot.View view = dropped.view();
                heaviest.add(new Plot(view.label(), view.x(), view.y()));
            }
            heaviest.get(0).note("Some views are left out to keep this page small; the tables hold their data.");
        }
        return plots;
    }

    /** A view's data, and its label and notes once more in the HTML. */
    private static int weight(Plot plot) {
        Plot.View view = plot.view();
        return json(plot).getBytes(StandardCharsets.UTF_8).length
                + 2 * json(List.of(view.label(), view.notes())).length()
                + 400;
    }

    private static Map<String, Object> scope(Block block, Map<String, List<Plot>> plots) {
        if (block instanceof Block.Figure figure) {
            List<Plot.View> views = Lists.map(plots.getOrDefault(figure.id(), List.of()), Plot::view);
            return Map.of(
                    "figure",
                    Map.of(
                            "id",
                            figure.id(),
                            "title",
                            figure.title(),
                            "caption",
                            figure.caption(),
                            "width",
                            figure.width().cssClass(),
                            "plots",
                            views));
        }
        return Map.of(block instanceof Block.Text ? "text" : "listing", JSON.convertValue(block, Map.class));
    }

    /** With every {@code <} escaped, no text can close the script element that holds it. */
    private static String json(Object value) {
        return Uncheck.get(() -> JSON.writeValueAsString(value).replace("<", "\\u003c"));
    }

    private static String resource(String name) {
        return Uncheck.get(() ->
                IOUtils.toString(Objects.requireNonNull(Page.class.getResource(name), name), StandardCharsets.UTF_8));
    }
}
