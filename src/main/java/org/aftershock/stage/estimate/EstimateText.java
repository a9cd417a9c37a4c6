package org.aftershock.stage.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Method;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.NumberText;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;

/** The estimate stage's sentences for the report's paragraph on the method. */
final class EstimateText {
    private EstimateText() {}

    static List<MethodSentence> sentences(List<Method<Estimator>> methods, ReportData data, Provenance provenance) {
        List<MethodSentence> sentences = new ArrayList<>();
        if (!data.table("estimates").isEmpty()) {
            Map<String, Object> used = new LinkedHashMap<>();
            data.table("estimates").groups("estimator").stream()
                    .map(rows -> rows.label("estimator"))
                    .forEach(name -> used.put(name, provenance.section("estimators", name)));
            sentences.add(MethodSentence.listing(
                    "Sequences were stacked in bins of mainshock magnitude, each mainshock over its own follow-up, and their decay was measured by ",
                    methods,
                    used));
            int resamples = ((Number) provenance.section("bootstrap").getOrDefault("resamples", 0)).intValue();
            sentences.add(MethodSentence.of(
                    resamples == 0
                            ? "The 95% intervals treat aftershocks as independent, and so are too narrow."
                            : "The 95% intervals of the fits come from " + resamples
                                    + " resamples of whole sequences, in bins with at least "
                                    + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks."));
        }
        if (!data.table("surrogates").isEmpty()) {
            sentences.add(MethodSentence.of(
                    "The slope of p(M) was compared with those of "
                            + NumberText.count(data.table("surrogates").most("surrogate"))
                            + " ETAS catalogs with a single p (kernels of Davidsen and Baiesi), grown on the observed mainshocks and analysed in the same way.",
                    Citation.DAVIDSEN_BAIESI));
        }
        if (!data.table("rate_state").isEmpty()) {
            sentences.add(MethodSentence.of(
                    "The rate-and-state model of Hainzl and Marsan was fitted to p(M) by weighted least squares.",
                    Citation.HAINZL_MARSAN));
        }
        return sentences;
    }
}
