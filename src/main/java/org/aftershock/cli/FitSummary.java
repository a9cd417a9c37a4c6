package org.aftershock.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aftershock.api.DecayFit;
import org.aftershock.catalog.BWindow;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.bayes.Inference;
import org.aftershock.estimate.comparison.LawScore;
import org.aftershock.estimate.sequence.Residuals;
import org.aftershock.estimate.sequence.SequenceFit;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.temporal.TemporalEtas;
import org.aftershock.report.BWindowFigures;
import org.aftershock.report.FitJson;
import org.aftershock.report.SequenceText;
import org.jspecify.annotations.Nullable;

/** The results of {@code fit} as text for the terminal. */
final class FitSummary {
    private FitSummary() {}

    /** Prints nothing for a sequence that was not cut out of a catalog. */
    static void printCut(DecayFit fit, PrintWriter out) {
        fit.vicinity().ifPresent(near -> {
            SequenceText.facts(near).forEach(fact -> AlignedTable.wrap(out, "", fact));
            near.b(fit.minMagnitude(), fit.laws().window().startDays())
                    .ifPresent(b -> out.print(Prose.format(
                            "b of the aftershocks from M %s: %.2f ± %.2f.%n",
                            fit.minMagnitude(), b.b(), b.stdError())));
        });
    }

    /** ETAS comes first where a later shock breaks the single laws. */
    static void print(SequenceFit fit, Optional<TemporalEtas> etas, boolean spansShock, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%,d aftershock%s from %s to %s days%n%n",
                fit.count(),
                fit.count() == 1 ? "" : "s",
                number(fit.window().startDays()),
                number(fit.window().endDays()));
        if (spansShock && etas.isPresent()) {
            etas(etas.get(), fit, out);
            out.printf("%nThe single laws below do not allow for the later shock.%n%n");
            singleLaws(fit, out);
        } else {
            singleLaws(fit, out);
            etas.ifPresent(found -> {
                out.println();
                etas(found, fit, out);
            });
        }
    }

    static void printWindows(List<BWindow.Lagged> windows, PrintWriter out) {
        if (!windows.isEmpty()) {
            out.printf(
                    "%nb through the sequence, in windows of about %d events. Events missed early lower b more than b-positive.%n",
                    windows.get(0).events());
            AlignedTable.ofPage(BWindowFigures.HEADINGS, Lists.map(windows, BWindowFigures::cells))
                    .print(out);
        }
    }

    private static void singleLaws(SequenceFit fit, PrintWriter out) {
        if (fit.residuals().isEmpty()) {
            AlignedTable.wrap(out, "No fit: ", fit.ranking().get(0).note() + ".");
            return;
        }
        laws(fit, out);
        posterior(fit, out);
        Residuals residuals = fit.residuals().get();
        out.print(Prose.format(
                "%nOmori-Utsu fit against %d simulated sequences, on Ogata's transformed times%n",
                Residuals.SIMULATIONS));
        test(out, "times are uniform", residuals.times(), "the law misses the shape of the decay");
        test(
                out,
                "gaps are exponential",
                residuals.gaps(),
                "the lags are not a Poisson process, so the errors above may be too small");
    }

    private static void etas(TemporalEtas etas, SequenceFit laws, PrintWriter out) {
        out.printf("ETAS in time: mu + sum of K exp(alpha (M - mainshock's M)) / (lag + c)^p%n");
        if (!etas.parameters().isEmpty()) {
            AlignedTable table = new AlignedTable("lr", List.of("", "value", "error"));
            etas.parameters()
                    .forEach((name, found) -> table.add(List.of(
                            name,
                            number(found.value()),
                            Double.isNaN(found.stdError()) ? "-" : digits(found.stdError(), 2))));
            table.print(out);
            LawScore best = laws.ranking().get(0);
            out.println("  ln L " + AlignedTable.fixed(etas.logLikelihood(), 4) + "; AIC "
                    + AlignedTable.fixed(2 * (TemporalEtas.NAMES.size() - etas.logLikelihood()), 2) + ", against "
                    + AlignedTable.fixed(best.aic(), 2) + " for " + best.model() + " (lower is better)");
        }
        etas.notes()
                .forEach(note -> AlignedTable.wrap(out, etas.parameters().isEmpty() ? "  no fit: " : "  note: ", note));
    }

    private static void laws(SequenceFit fit, PrintWriter out) {
        out.println("Decay laws, best first by AICc (times in days, +- one Fisher error)");
        List<LawScore> ranking = fit.ranking();
        double best = TableValues.orNaN(ranking.get(0).aicc());
        AlignedTable table = new AlignedTable("lrrrl", List.of("law", "ln L", "AICc - best", "BIC", "parameters"));
        for (LawScore score : ranking) {
            String parameters = fit.estimates(SequenceFit.LAWS, score.model()).stream()
                    .filter(row -> row.value() != null && !row.parameter().startsWith("t_"))
                    .map(row -> row.parameter() + " " + number(row.value())
                            + (row.stdError() == null ? "" : " +-" + digits(row.stdError(), 2)))
                    .collect(Collectors.joining(", "));
            table.add(List.of(
                    score.model(),
                    AlignedTable.fixed(score.logLikelihood(), 4),
                    AlignedTable.fixed(TableValues.finite(TableValues.orNaN(score.aicc()) - best), 2),
                    AlignedTable.fixed(score.bic(), 2),
                    parameters));
        }
        table.print(out);
        ranking.stream()
                .filter(score -> score.note() != null)
                .forEach(score -> AlignedTable.wrap(out, "  note: ", score.model() + ": " + score.note()));
    }

    private static void posterior(SequenceFit fit, PrintWriter out) {
        out.printf("%nPosterior of the Omori-Utsu law (Lambda is the expected number of aftershocks)%n");
        List<Estimate> rows = fit.estimates(SequenceFit.POSTERIOR, Inference.MODEL);
        AlignedTable table = new AlignedTable("lr", List.of("", "2.5%", "median", "97.5%"));
        for (String parameter : FitJson.PARAMETERS) {
            rows.stream()
                    .filter(row -> row.parameter().equals(parameter))
                    .forEach(row ->
                            table.add(List.of(parameter, number(row.low()), number(row.value()), number(row.high()))));
        }
        table.print(out);
        rows.stream()
                .filter(row -> row.note() != null && !row.parameter().equals("Lambda"))
                .map(row -> String.valueOf(row.note()))
                .distinct()
                .forEach(note -> AlignedTable.wrap(out, "  note: ", note));
    }

    private static void test(PrintWriter out, String claim, Residuals.KsTest outcome, String ifRejected) {
        AlignedTable.wrap(
                out,
                "  ",
                Prose.format(
                        "%s: Kolmogorov-Smirnov distance %.4f, p-value %.3f; %s",
                        claim,
                        outcome.distance(),
                        outcome.pValue(),
                        outcome.pValue() <= 0.05 ? "rejected: " + ifRejected : "not rejected"));
    }

    private static String number(@Nullable Double value) {
        return value == null ? "-" : digits(value, 4);
    }

    private static String digits(double value, int digits) {
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e7)
                ? new BigDecimal(value).round(new MathContext(digits)).toPlainString()
                : Prose.format("%." + (digits - 2) + "e", value);
    }
}
