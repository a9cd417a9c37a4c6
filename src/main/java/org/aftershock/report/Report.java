package org.aftershock.report;

import java.util.List;
import org.aftershock.contract.Lists;
import org.aftershock.report.page.Page;

/** Assembles a run's HTML report: the main result first, then a section for each analysis that ran. */
public final class Report {
    private Report() {}

    public static Page of(ReportData results, Provenance provenance, List<MethodSentence> method) {
        return new Page(
                "Aftershock decay by mainshock magnitude",
                subtitle(results, provenance),
                List.of(
                        new ResultSection(results).section(provenance.warnings()),
                        ForecastPages.section(results, List.of()),
                        new CatalogFigures(results).section(),
                        MergeFigures.section(results),
                        new EtasFigures(results).section(),
                        new SelectionFigures(results).section(),
                        ClusterFigures.section(results),
                        new DecayFigures(results).section(),
                        new GroupFigures(results).section(),
                        SequenceMaps.section(results),
                        new SelfSimilarityFigures(results).section(),
                        new RobustnessFigures(results).section(),
                        new MethodSection(method, provenance).section()));
    }

    private static String subtitle(ReportData results, Provenance provenance) {
        List<String> files = Lists.map(provenance.inputs(), input -> NumberText.fileName(input.path()));
        return results.catalogInWords() + ", from "
                + (files.size() > 2 ? NumberText.count(files.size()) + " files" : String.join(" and ", files));
    }
}
