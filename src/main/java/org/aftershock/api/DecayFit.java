package org.aftershock.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.catalog.BWindow;
import org.aftershock.catalog.LaterShock;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Require;
import org.aftershock.contract.Warning;
import org.aftershock.contract.Wording;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.estimate.temporal.TemporalEtas;
import org.aftershock.ingest.SequenceFile;
import org.aftershock.numeric.Measured;
import org.aftershock.report.SequencePage;

/**
 * The decay of one sequence.
 *
 * @param laws the decay laws with their scores, the posterior of c and p, and the test of the fit
 * @param vicinity the events about the mainshock, if it was cut out of a catalog
 * @param minMagnitude the least magnitude of that cut; NaN without one
 * @param spansShock whether the window holds a shock that starts a sequence of its own, which no single law describes
 * @param choices what was chosen for the user
 * @param bByWindow b through the sequence, from all its aftershocks, whichever the laws are fitted to
 */
public record DecayFit(
        String source,
        SequenceFit laws,
        Optional<TemporalEtas> etas,
        Optional<Vicinity> vicinity,
        double minMagnitude,
        boolean spansShock,
        List<Warning> choices,
        List<Warning> warnings,
        List<BWindow.Lagged> bByWindow)
        implements Result {

    static DecayFit of(String source, FitInput input, FitSettings how) {
        SequenceFile sequence = input.sequence();
        Optional<TemporalEtas> etas = how.etas() ? Optional.of(etas(source, input, how.progress())) : Optional.empty();
        SequenceFit laws = SequenceFit.of(
                sequence.lagsDays(),
                input.window(),
                Objects.requireNonNullElse(sequence.mainshockMagnitude(), 0.0),
                how.posterior().prior(),
                how.posterior().splitDays(),
                how.seed());
        Optional<Warning> longC =
                LaterShock.warningOfMany(laws.omori("c").value()).filter(found -> !how.etas() && !input.spansShock());
        return new DecayFit(
                source,
                laws,
                etas,
                input.cut().map(MainshockCut::vicinity),
                input.cut().map(MainshockCut::minMagnitude).orElse(Double.NaN),
                input.spansShock(),
                input.choices(),
                Stream.concat(input.warnings().stream(), longC.stream()).toList(),
                input.bByWindow());
    }

    /** The Omori-Utsu law's {@code K}, {@code c} in days, or {@code p}. NaN if the law has no fit. */
    public Measured omori(String parameter) {
        Require.that(parameter.matches("[Kcp]"), "the parameter", "must be K, c or p, not '" + parameter + "'");
        return laws.omori(parameter);
    }

    @Override
    public String html(Wording wording) {
        SequencePage page = new SequencePage(source, laws, etas, bByWindow, wording.of(choices), wording.of(warnings));
        return vicinity.map(own -> page.of(own, minMagnitude))
                .orElseGet(page::ofLags)
                .html();
    }

    private static TemporalEtas etas(String source, FitInput input, FitSettings.Progress progress) {
        SequenceFile sequence = input.sequence();
        Double mainshock = sequence.mainshockMagnitude();
        if (mainshock == null) {
            throw Problem.ETAS_NEEDS_MAINSHOCK.refusal(source);
        }
        if (Arrays.stream(sequence.magnitudes()).anyMatch(Double::isNaN)) {
            throw Problem.ETAS_NEEDS_MAGNITUDES.refusal(source);
        }
        int events = sequence.rowsBetween(0, input.window().endDays()).length;
        return TemporalEtas.of(
                sequence.lagsDays(),
                sequence.magnitudes(),
                mainshock,
                input.window(),
                logLikelihood -> progress.pass(events, logLikelihood));
    }
}
