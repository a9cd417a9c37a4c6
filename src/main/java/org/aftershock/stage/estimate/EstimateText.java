package org.aftershock.stage.estimate;

import java.util.ArrayList;
import java.util.List;
import org.aftershock.contract.Citation;
import org.aftershock.contract.Method;
import org.aftershock.estimate.Estimator;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.verdict.Surrogate;
import org.aftershock.model.ratestate.RateStateRow;
import org.aftershock.report.MethodSentence;
import org.aftershock.report.NumberText;
import org.aftershock.report.Provenance;
import org.aftershock.report.ReportData;

/** The estimate stage's sentences for the report's paragraph on the method. */
final class EstimateText {
    private EstimateText() {}

    static List<MethodSentence> sentences(List<Method<Estimator>> methods, ReportData data, Provenance provenance) {
        List<MethodSentence> sentences = new ArrayList<>();
        List<Provenance.Choice> used = data.rows(Estimate.class).stream()
                .map(Estimate::estimator)
                .distinct()
                .map(provenance::estimator)
                .toList();
        if (!used.isEmpty()) {
            sentences.add(MethodSentence.listing(
                    "Sequences were stacked in bins of mainshock magnitude, each mainshock over its own follow-up, and their decay was measured by ",
                    methods,
                    used));
            int resamples = provenance.resamples();
            sentences.add(MethodSentence.of(
                    resamples == 0
                            ? "The 95% intervals treat aftershocks as independent, and so are too narrow."
                            : "The 95% intervals of the fits come from " + resamples
                                    + " resamples of whole sequences, in bins with at least "
                                    + Mainshocks.FEWEST_TO_RESAMPLE + " mainshocks."));
        }
        if (!data.rows(Surrogate.class).isEmpty()) {
            sentences.add(MethodSentence.of(
                    "The slope of p(M) was compared with those of "
                            + NumberText.count(data.rows(Surrogate.class).most(Surrogate::surrogate))
                            + " ETAS catalogs with a single p (kernels of Davidsen and Baiesi), grown on the observed mainshocks and analysed in the same way.",
                    Citation.DAVIDSEN_BAIESI));
        }
        if (!data.rows(RateStateRow.class).isEmpty()) {
            sentences.add(MethodSentence.of(
                    "The rate-and-state model of Hainzl and Marsan was fitted to p(M) by weighted least squares.",
                    Citation.HAINZL_MARSAN));
        }
        return sentences;
    }
}
