package org.aftershock.stage.etas;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasSetupRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.files.Location;
import org.aftershock.index.IdIndex;
import org.aftershock.job.Job;
import org.aftershock.job.JobFile;
import org.aftershock.law.DetectionGap;
import org.aftershock.model.BackgroundDensity;
import org.aftershock.model.FitSimulator;
import org.aftershock.model.ForecastSpread;
import org.aftershock.model.ProductivityRevision;
import org.aftershock.model.RegionalEtas;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Tables;

/** The ETAS fit of a finished run, read back from its tables. */
public record StoredFit(Tables tables, Job.CommonKeys job, EtasSetupRow setup) {
    /** The models that have one formula for all magnitudes. */
    public enum Model {
        CONSTANT_P,
        P_SLOPE
    }

    /**
     * Each event from the fit's least magnitude up, in time order, with what the fit says of it.
     *
     * @param bandwidthsKm NaN for an event that has no part in a smoothed background
     */
    public record FittedEvents(Events events, double[] backgroundProbabilities, double[] bandwidthsKm) {}

    public static StoredFit of(Output run) throws IOException {
        return of(run, run.manifest(), run.folder().toString());
    }

    public static StoredFit of(Tables tables, Manifest manifest, String name) throws IOException {
        List<EtasSetupRow> setups = tables.rows(EtasSetupRow.class);
        if (setups.isEmpty()) {
            throw new UserError(name + " holds no ETAS fit. "
                    + tables.rows(EtasVerdictRow.class).stream()
                            .map(EtasVerdictRow::text)
                            .findFirst()
                            .orElse("Make one with 'aftershock etas'."));
        }
        return new StoredFit(tables, JobFile.commonKeys(manifest), setups.get(0));
    }

    public FittedEvents events() throws IOException {
        Events events = EventRow.read(
                tables, all -> all.where(i -> Magnitudes.reaches(all.magnitudes()[i], setup.minMagnitude())));
        FittedEvents fitted = new FittedEvents(events, new double[events.size()], new double[events.size()]);
        IdIndex index = new IdIndex(events.ids());
        for (Location file : tables.table(EtasEventRow.class).files("")) {
            TableFolder.scan(file, in -> {
                Texts ids = in.texts(EtasEventRow.EVENT_ID);
                double[] probabilities = in.doubles(EtasEventRow.BACKGROUND_PROBABILITY);
                double[] bandwidths = in.doubles(EtasEventRow.BANDWIDTH_KM);
                for (int k = 0; k < ids.size(); k++) {
                    fitted.backgroundProbabilities[index.rowOf(ids, k)] = probabilities[k];
                    fitted.bandwidthsKm[index.rowOf(ids, k)] = bandwidths[k];
                }
            });
        }
        return fitted;
    }

    /** One of the fitted models, as a simulator whose magnitudes end at the given one. */
    public FitSimulator model(Model model, FittedEvents fitted, double maxMagnitude) throws IOException {
        List<EtasParameterRow> rows = rowsOf(model);
        ParameterVector point = new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0]);
        for (EtasParameter parameter : EtasParameter.values()) {
            for (EtasParameterRow row : rows) {
                if (row.parameter().equals(parameter.label())) {
                    point = point.with(parameter, Objects.requireNonNullElse(row.value(), Double.POSITIVE_INFINITY));
                }
            }
        }
        return new FitSimulator(
                point.get(EtasParameter.MU_PER_DAY),
                background(fitted),
                point,
                setup.b(),
                setup.minMagnitude(),
                maxMagnitude,
                setup.magnitudeStep());
    }

    /**
     * The model with one p, as a forecast uses it: with uncertain parameters, and with its triggering revised by the fitted events.
     * What {@code etas.fixed} holds is not revised.
     */
    public RegionalEtas forecastModel(FittedEvents fitted, double maxMagnitude) throws IOException {
        List<EtasParameterRow> rows = rowsOf(Model.CONSTANT_P);
        Predicate<EtasParameter> held =
                parameter -> rows.stream().anyMatch(row -> row.parameter().equals(parameter.label()) && row.isHeld());
        RegionalEtas etas = RegionalEtas.of(
                model(Model.CONSTANT_P, fitted, maxMagnitude),
                region(),
                gap(),
                ForecastSpread.withErrors(
                        relativeError(rows, EtasParameter.MU_PER_DAY.label()),
                        relativeError(rows, "branching_ratio"),
                        setup.b() / Math.sqrt((double) setup.targets())));
        ProductivityRevision revision = new ProductivityRevision(
                held.test(EtasParameter.D) || held.test(EtasParameter.GAMMA) ? etas : etas.overRuptures(),
                fitted.events,
                Time.micros(setup.start()),
                Time.micros(setup.end()));
        return held.test(EtasParameter.ALPHA) || held.test(EtasParameter.K)
                ? revision.byDepthAlone()
                : revision.withSteepTerm();
    }

    public DetectionGap gap() {
        Double g = setup.gap();
        return g == null ? DetectionGap.NONE : DetectionGap.withOffset(g);
    }

    /** The run's {@code catalog.region}, or else the box of its events. */
    public StudyRegion region() {
        StudyRegion stated = job.catalog().region();
        return stated != null
                ? stated
                : new StudyRegion.Box(new Region(setup.west(), setup.east(), setup.south(), setup.north()));
    }

    private List<EtasParameterRow> rowsOf(Model model) throws IOException {
        return tables.rows(EtasParameterRow.class).stream()
                .filter(row -> row.model().equals(Names.of(model)))
                .toList();
    }

    /** 0 for a parameter that has no error. */
    private static double relativeError(List<EtasParameterRow> rows, String parameter) {
        return rows.stream()
                .filter(row -> row.parameter().equals(parameter))
                .mapToDouble(row ->
                        Objects.requireNonNullElse(row.stdError(), 0.0) / Objects.requireNonNullElse(row.value(), 1.0))
                .sum();
    }

    private BackgroundDensity background(FittedEvents fitted) {
        int[] rows = Rows.where(fitted.events.size(), i -> !Double.isNaN(fitted.bandwidthsKm[i]));
        return rows.length == 0
                ? BackgroundDensity.uniform(region())
                : BackgroundDensity.smoothed(
                        fitted.events.pick(rows),
                        Rows.pick(fitted.backgroundProbabilities, rows),
                        Rows.pick(fitted.bandwidthsKm, rows));
    }
}
