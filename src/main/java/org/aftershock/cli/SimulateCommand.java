package org.aftershock.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.files.OutputFile;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.LoadedCatalog;
import org.aftershock.job.Job;
import org.aftershock.job.Settings;
import org.aftershock.model.Simulation;
import org.aftershock.model.Simulator;
import org.aftershock.pipeline.SparkStart;
import org.aftershock.stage.etas.SimulationFromFit;
import org.aftershock.stage.etas.StoredFit;
import org.aftershock.store.Output;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Writes a simulated catalog as CSV, with each event's true parent.",
        footer = {
            "%nExamples:",
            "  aftershock simulate etas --out etas.csv --seed 7",
            "  aftershock simulate etas --out trend.csv --set p=0.9 --set p_slope=0.1",
            "  aftershock simulate etas --out like.csv --background catalog.csv",
            "  aftershock simulate etas --out again.csv --from results",
            "  aftershock simulate self-similar --out s.csv --set thinning.enabled=true",
            "  aftershock simulate etas --out world.csv --events 10000000 \\",
            "      --set background.layout=worldwide",
            "%ndocs/models.md lists the keys."
        })
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "etas or self-similar")
    private String model;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The CSV to write. Only an earlier simulation is replaced.")
    private Path out;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers (default ${DEFAULT-VALUE}).")
    private long seed = Job.CommonKeys.DEFAULTS.seed();

    @Option(
            names = "--events",
            paramLabel = "N",
            description = "Exactly N events: the catalog ends early, or its background rate is raised.")
    private @Nullable Integer events;

    @Option(
            names = "--background",
            paramLabel = "INPUT",
            description = "Draw the background's epicentres from this catalog: a file, folder or glob.")
    private List<String> background = new ArrayList<>();

    @Option(names = "--from", paramLabel = "OUT", description = "Draw from the ETAS fit in this run's folder.")
    private @Nullable String from;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of the model.")
    private List<String> settings = new ArrayList<>();

    @Override
    void run() throws IOException {
        if (from != null) {
            if (!model.equals("etas") || events != null || !background.isEmpty()) {
                throw new UserError(
                        "--from goes with the model etas, and takes its rate and background from the fit. Leave out --events and --background; --set years=N sets the span.");
            }
            SimulationFromFit chosen = Settings.bind(SimulationFromFit.class, settings);
            OutputFile file = new OutputFile(out, "--out", Simulation.CSV_HEADER);
            SimulationFromFit.Drawn drawn =
                    chosen.draw(StoredFit.of(Output.open(SparkStart.locator().apply(from))), seed);
            write(drawn.simulation(), drawn.branchingRatio(), file);
            return;
        }
        Simulator defaults = Simulator.all().get(model);
        if (defaults == null) {
            throw new UserError("there is no model '" + model + "'. Choose "
                    + String.join(" or ", Simulator.all().keySet()));
        }
        Simulator simulator = Settings.bind(defaults.getClass(), settings);
        OutputFile file = new OutputFile(out, "--out", Simulation.CSV_HEADER);
        Events epicentres = background.isEmpty() ? Events.NONE : readBackground();
        Simulation simulation =
                simulator.simulate(seed, events == null ? OptionalInt.empty() : OptionalInt.of(events), epicentres);
        write(simulation, simulator.branchingRatio(), file);
    }

    private void write(Simulation simulation, double branchingRatio, OutputFile file) {
        file.write(simulation::writeCsv);
        stdout().print(Prose.format(
                "Simulated %,d events (%,d background; branching ratio %.3f), observed until %s: %s%n",
                simulation.events().size(),
                simulation.backgroundEvents(),
                branchingRatio,
                Time.instant(simulation.end()),
                out));
    }

    private Events readBackground() {
        LoadedCatalog catalog = LoadedCatalog.load(CatalogSettings.DEFAULTS.withFiles(background));
        catalog.remarks().forEach(remark -> stderr().println("warning: " + remark));
        return catalog.events();
    }
}
