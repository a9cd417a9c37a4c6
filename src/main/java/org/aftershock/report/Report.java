package org.aftershock.report;

import java.util.List;
import java.util.Set;
import org.aftershock.report.page.Page;

/** The page of a run: the answer first, then the evidence of whatever ran. */
public final class Report {
    /** The tables that the page is drawn from. None of them grows with the catalog. */
    public static final Set<String> TABLES = Set.of(
            "accounting",
            "b_by_year",
            "bins",
            "completeness",
            "conditional_rates",
            "estimates",
            "large_events",
            "law_curves",
            "law_scores",
            "law_wins",
            "magnitude_frequency",
            "magnitude_time",
            "map_cells",
            "misd_kernels",
            "posterior",
            "posterior_marginals",
            "proximity",
            "rate_state",
            "rates",
            "rescaled_pairs",
            "scaling",
            "scaling_coefficients",
            "selections",
            "self_similar_cells",
            "self_similarity",
            "sensitivity",
            "surrogates",
            "verdict");

    private Report() {}

    /** The rows are those of the small tables, in any mixture. */
    public static Page of(List<? extends Record> rows, Provenance provenance) {

        Results results =
                new Results(rows, List.copyOf(provenance.section("selections").keySet()));
        return new Page(
                "Aftershock decay by mainshock magnitude",
                subtitle(results, provenance),
                List.of(
                        new Answer(results).section(provenance.warnings()),
                        new CatalogFigures(results).section(),
                        new SelectionFigures(results).section(),
                        new DecayFigures(results).section(),
                        new SelfSimilarityFigures(results).section(),
                        new TrustFigures(results).section(),
                        new MethodText(results, provenance).section()));
    }

    private static String subtitle(Results results, Provenance provenance) {
        List<String> files = provenance.inputs().stream()
                .map(input -> Words.fileName(input.path()))
                .toList();
        return MethodText.catalog(results) + ", from "
                + (files.size() > 2 ? Words.count(files.size()) + " files" : String.join(" and ", files));
    }
}
