package org.aftershock.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aftershock.contract.Prose;
import org.aftershock.job.Settings;
import org.aftershock.model.ratestate.ParameterGrid;
import org.aftershock.model.ratestate.Predictions;
import org.aftershock.model.ratestate.RateState;
import org.aftershock.report.RateStatePage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rate-state",
        description =
                "Predicts p and productivity by magnitude from rate-and-state friction under a fractal stress drop.",
        footer = {
            "%nExamples:",
            "  aftershock rate-state --report model.html",
            "  aftershock rate-state --json --set cv=8",
            "  aftershock rate-state --set afterslip_share=-2 --set 'magnitudes=[2, 5, 8]'",
            "%ndocs/models.md lists the keys."
        })
final class RateStateCommand extends Subcommand {
    @Option(names = "--json", description = "Print everything as JSON, with the rates and the sweeps.")
    private boolean json;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting of the model or of the grid of values at which it is examined.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private final ReportOption report = new ReportOption();

    @Override
    void run() throws IOException {
        Map<Boolean, List<String>> ofGrid =
                settings.stream().collect(Collectors.partitioningBy(RateStateCommand::isGridKey));
        RateState model = Settings.bind(RateState.class, ofGrid.getOrDefault(false, List.of()));
        ParameterGrid grid = Settings.bind(ParameterGrid.class, ofGrid.getOrDefault(true, List.of()));
        Predictions predictions = Predictions.of(model, grid);
        report.write(() -> RateStatePage.of(model, grid, predictions).html(), stderr());
        if (json) {
            stdout().println(new ObjectMapper()
                    .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                    .writeValueAsString(predictions));
        } else {
            print(model, grid, predictions, stdout());
        }
    }

    private static boolean isGridKey(String pair) {
        return Settings.names(ParameterGrid.class).contains(pair.split("=", 2)[0].strip());
    }

    private static void print(RateState model, ParameterGrid grid, Predictions predictions, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "CV %s, Hurst exponent %s, stress drop %s MPa, afterslip share %s; p over t/ta from %.3g to %.3g%n%n",
                model.cv(),
                model.hurst(),
                model.stressDropMpa(),
                model.afterslipShare(),
                model.fitStart(),
                model.fitEnd());
        out.println("magnitude       p  log10 productivity  stress spread (MPa)");
        for (Predictions.AtMagnitude row : predictions.magnitudes()) {
            out.printf(
                    Locale.ROOT,
                    "%9.2f  %6.3f  %18.3f  %19.3f%n",
                    row.magnitude(),
                    row.p(),
                    row.log10Productivity(),
                    row.spreadMpa());
        }
        if (predictions.alpha() != null) {
            out.printf(Locale.ROOT, "%nProductivity exponent alpha: %.3f%n", predictions.alpha());
        }
        out.printf(Locale.ROOT, "%nLargest CV at which p rises by %s from magnitude 3 to 7%n", grid.phaseRise());
        Map<Double, StringBuilder> lines = new TreeMap<>();
        for (Predictions.Boundary boundary : predictions.phaseDiagram()) {
            lines.computeIfAbsent(boundary.stressDropMpa(), drop -> new StringBuilder(Prose.format("%13.1f MPa", drop)))
                    .append(boundary.cv() == null ? "     none" : Prose.format("%9.2f", boundary.cv()));
        }
        out.print("      stress drop");
        grid.sweepHurst().forEach(hurst -> out.print(Prose.format("   H %.2f", hurst)));
        out.println();
        lines.values().forEach(out::println);
    }
}
