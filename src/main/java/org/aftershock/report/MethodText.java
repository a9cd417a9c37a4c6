package org.aftershock.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.report.page.Block;
import org.aftershock.report.page.Section;

/** What was done, as a paragraph to adapt for a paper, with all that is needed to do it again. */
final class MethodText {
    /** A method in a clause, and the works that the clause cites. */
    private record Phrase(String words, Reference... references) {}

    private enum Reference {
        DAVIDSEN("Davidsen, J. and Baiesi, M. Self-similar aftershock rates."),
        HAINZL(
                "Hainzl, S. and Marsan, D. Dependence of the Omori-Utsu law parameters on mainshock magnitude: observations and modeling."),
        HOLSCHNEIDER(
                "Holschneider, M., Narteau, C., Shebalin, P., Peng, Z. and Schorlemmer, D. (2012). Bayesian analysis of the modified Omori law."
                        + " J. Geophys. Res. 117, B06317, doi:10.1029/2011JB009054."),
        LOLLI(
                "Lolli, B. and Gasperini, P. Comparing different models of aftershock rate decay: the role of catalog incompleteness in the first times after main shock."),
        OUILLON(
                "Ouillon, G., Ribeiro, E. and Sornette, D. Multifractal Omori law for earthquake triggering: new tests on the California, Japan and worldwide catalogs.");

        private final String entry;

        Reference(String entry) {
            this.entry = entry;
        }
    }

    private static final Map<String, Phrase> PHRASES = Map.ofEntries(
            Map.entry("ouillon-sornette", new Phrase("the space-time windows of Ouillon et al.", Reference.OUILLON)),
            Map.entry("hainzl-marsan", new Phrase("method 1 of Hainzl and Marsan", Reference.HAINZL)),
            Map.entry(
                    "helmstetter-2003",
                    new Phrase(
                            "the windows of Helmstetter (2003), as in method 2 of Hainzl and Marsan",
                            Reference.HAINZL)),
            Map.entry(
                    "helmstetter-2005",
                    new Phrase(
                            "the chained windows of Helmstetter et al. (2005), as in method 3 of Hainzl and Marsan",
                            Reference.HAINZL)),
            Map.entry("gardner-knopoff", new Phrase("the declustering of Gardner and Knopoff (1974)")),
            Map.entry("lolli-gasperini", new Phrase("the sequence criteria of Lolli and Gasperini", Reference.LOLLI)),
            Map.entry(
                    "nearest-neighbor",
                    new Phrase(
                            "nearest-neighbor proximity in time, space and magnitude, as in Davidsen and Baiesi",
                            Reference.DAVIDSEN)),
            Map.entry(
                    "misd", new Phrase("the model-independent stochastic declustering of Marsan and Lengliné (2008)")),
            Map.entry("omori", new Phrase("maximum likelihood of the Omori-Utsu law")),
            Map.entry(
                    "power-law",
                    new Phrase("maximum likelihood of a pure power law, as in Hainzl and Marsan", Reference.HAINZL)),
            Map.entry(
                    "binned",
                    new Phrase(
                            "least squares on logarithmically binned rates, as in Ouillon et al.", Reference.OUILLON)),
            Map.entry(
                    "scaling-function",
                    new Phrase("the scaling function analysis of Ouillon et al.", Reference.OUILLON)),
            Map.entry(
                    "model-comparison",
                    new Phrase(
                            "a comparison of decay laws by information criteria, after Lolli and Gasperini",
                            Reference.LOLLI)),
            Map.entry(
                    "bayesian",
                    new Phrase("the posterior of c and p of Holschneider et al. (2012)", Reference.HOLSCHNEIDER)),
            Map.entry("self-similar", new Phrase("the conditional rates of Davidsen and Baiesi", Reference.DAVIDSEN)));

    private static final int MOST_FILES = 1000;
    private static final int MOST_JOB_LINES = 2000;

    private final Results results;
    private final Provenance provenance;
    private final Set<Reference> cited = new TreeSet<>();

    MethodText(Results results, Provenance provenance) {
        this.results = results;
        this.provenance = provenance;
    }

    /** The catalog's size, magnitudes and years. */
    static String catalog(Results results) {
        Sheet years = results.table("b_by_year").where(year -> year.number("events") > 0);
        String span = years.numbers("year")
                .filter(year -> year == years.least("year") || year == years.most("year"))
                .mapToObj(year -> Long.toString((long) year))
                .collect(Collectors.joining("–"));
        return Words.count(years.numbers("events").sum()) + " earthquakes of " + span + ", up to M "
                + Words.fixed(results.table("large_events").most("magnitude"), 1);
    }

    Section section() {
        String paragraph = paragraph();
        List<Provenance.Input> inputs = provenance.inputs();
        return Section.of(
                "Method",
                new Block.Text(
                        Block.Width.MAJOR,
                        "plain",
                        List.of(new Block.Entry("To adapt for a paper", null, List.of(paragraph)))),
                new Block.Text(
                        Block.Width.MINOR,
                        "small",
                        cited.isEmpty()
                                ? List.of()
                                : List.of(new Block.Entry(
                                        "References",
                                        null,
                                        cited.stream()
                                                .map(reference -> reference.entry)
                                                .toList()))),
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
                                        Words.count((double) input.bytes()),
                                        input.sha256()))));
    }

    private String paragraph() {
        StringJoiner text = new StringJoiner(" ");
        text.add("We analysed " + catalog(results) + ", with Aftershock " + provenance.version() + ".");
        Sheet periods = results.table("completeness");
        if (!periods.isEmpty()) {
            text.add("The completeness magnitude was " + Words.magnitude(periods.least("magnitude"))
                    + (periods.least("magnitude") < periods.most("magnitude")
                            ? " to " + Words.magnitude(periods.most("magnitude")) + ", by period."
                            : "."));
        }
        if (!results.table("selections").isEmpty()) {
            text.add("Aftershocks were selected by "
                    + methods("selections", provenance.section("selections").keySet().stream()) + ".");
        }
        if (!results.table("estimates").isEmpty()) {
            text.add(
                    "Sequences were stacked in bins of mainshock magnitude, each mainshock over its own follow-up, and their decay was measured by "
                            + methods(
                                    "estimators",
                                    results.table("estimates").groups("estimator").stream()
                                            .map(rows -> rows.label("estimator")))
                            + ".");
            Object resamples = provenance.section("bootstrap").getOrDefault("resamples", 0);
            text.add(
                    plain(resamples).equals("0")
                            ? "The 95% intervals treat aftershocks as independent, and so are too narrow."
                            : "The 95% intervals of the fits come from " + plain(resamples)
                                    + " resamples of whole sequences, in bins with at least "
                                    + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks.");
        }
        if (!results.table("surrogates").isEmpty()) {
            cited.add(Reference.DAVIDSEN);
            text.add(
                    "The slope of p(M) was compared with those of "
                            + Words.count(results.table("surrogates").most("surrogate"))
                            + " ETAS catalogs with a single p (kernels of Davidsen and Baiesi), grown on the observed mainshocks and analysed in the same way.");
        }
        if (!results.table("rate_state").isEmpty()) {
            cited.add(Reference.HAINZL);
            text.add("The rate-and-state model of Hainzl and Marsan was fitted to p(M) by weighted least squares.");
        }
        return text.toString();
    }

    private String methods(String section, Stream<String> names) {
        return names.map(name -> {
                    Map<String, Object> keys = provenance.section(section, name);
                    String method = keys.getOrDefault("method", name).toString();
                    Phrase phrase = PHRASES.getOrDefault(method, new Phrase("the method " + method));
                    cited.addAll(List.of(phrase.references()));
                    keys.values().removeIf(value -> value instanceof List || value instanceof Map);
                    keys.remove("method");
                    String settings = keys.entrySet().stream()
                            .map(key -> setting(key.getKey(), key.getValue()))
                            .collect(Collectors.joining(", "));
                    return phrase.words() + (settings.isEmpty() ? "" : " (" + settings + ")");
                })
                .collect(Collectors.joining("; and by "));
    }

    /** A key and its value in words: {@code window_days: 10} is "window 10 days". */
    private static String setting(String key, Object value) {
        String unit = key.matches(".*_(days|km|hours)") ? key.substring(key.lastIndexOf('_')) : "";
        String name = key.substring(0, key.length() - unit.length()).replace('_', ' ');
        if (value instanceof Boolean on) {
            return (on ? "with " : "without ") + name;
        }
        return name + " " + plain(value) + (value instanceof Number ? unit.replace('_', ' ') : "");
    }

    private static String plain(Object setting) {
        return setting instanceof Number
                ? new BigDecimal(setting.toString(), MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString()
                : setting.toString();
    }

    private String job() {
        try {
            List<String> lines = new ObjectMapper()
                    .writerWithDefaultPrettyPrinter()
                    .writeValueAsString(provenance.job())
                    .replace("\", \"", "\",\n      \"")
                    .lines()
                    .toList();
            return String.join("\n", Words.atMost(MOST_JOB_LINES, lines, "manifest.json"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
