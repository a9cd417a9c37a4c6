package org.aftershock.etas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.engine.Parts;
import org.aftershock.etas.data.Exposure;
import org.aftershock.etas.data.ObservationWindow;
import org.aftershock.etas.kernel.KernelTables;
import org.aftershock.etas.likelihood.TemporalIntensity;
import org.aftershock.etas.table.EtasScoreRow;
import org.aftershock.law.DetectionGap;
import org.aftershock.numeric.FisherScoring;
import org.aftershock.numeric.Matrices;
import org.aftershock.partition.layout.TimeSlices;

/**
 * The log-likelihood per event of each model, in the window of the fit and in the test window. Every event of a window
 * counts, with its whole history and no gaps, as in the EarthquakeNPP benchmark. The temporal score takes the intensity
 * integrated over the plane, and the spatial score is the rest.
 */
record EtasScores(EtasData data, CatalogLikelihood likelihood) {
    static final String POISSON = "poisson";

    List<EtasScoreRow> rows(List<ModelVariant.Fitted> models) {
        int fit = data.withGap(DetectionGap.NONE);
        int[] windows = IntStream.concat(IntStream.of(fit), data.test().stream())
                .filter(w -> data.exposures.get(w).targets() > 0)
                .toArray();
        List<FisherScoring.Evaluation> totals = likelihood.evaluate(models.stream()
                .flatMap(
                        model -> Arrays.stream(windows).mapToObj(w -> new ModelVariant("", model.point(), Set.of(), w)))
                .toList());
        List<KernelTables> tables = Lists.map(models, model -> data.tables(model.point(), fit));
        double[][] temporal = temporalSums(
                Lists.map(tables, TemporalIntensity::new),
                Arrays.stream(windows).mapToObj(data.windows::get).toList());
        double poissonPerDay =
                data.exposures.get(fit).targets() / data.exposures.get(fit).days();
        List<EtasScoreRow> rows = new ArrayList<>();
        for (int w = 0; w < windows.length; w++) {
            Exposure exposure = data.exposures.get(windows[w]);
            String window = windows[w] == fit ? "fit" : "test";
            long events = exposure.targets();
            for (int k = 0; k < models.size(); k++) {
                double inTime = (temporal[k][w] - exposure.expected(tables.get(k))[0]) / events;
                double total = totals.get(k * windows.length + w).value() / events;
                rows.add(new EtasScoreRow(models.get(k).model().name(), window, events, inTime, total - inTime, total));
            }
            double inTime = Math.log(poissonPerDay) - poissonPerDay * exposure.days() / events;
            rows.add(new EtasScoreRow(
                    POISSON, window, events, inTime, -Math.log(data.areaKm2), inTime - Math.log(data.areaKm2)));
        }
        return rows;
    }

    /** Σ ln λ(t) by model and window. One job finds what each slice of time leaves to the next, and a second one sums. */
    private double[][] temporalSums(List<TemporalIntensity> models, List<ObservationWindow> windows) {
        int count = data.tiling.count();
        long[] times = data.sample.times();
        long[] starts = IntStream.range(0, count)
                .mapToLong(k -> k == 0 ? -Time.FOREVER : times[k * times.length / count])
                .toArray();
        long last =
                data.windows.stream().mapToLong(ObservationWindow::end).max().orElseThrow();
        long[] ends = IntStream.range(0, count)
                .mapToLong(k -> k + 1 < count ? starts[k + 1] : last)
                .toArray();
        Parts<Events> slices = new TimeSlices(starts, starts).gather(data.events);
        List<List<double[]>> own = slices.map((k, events) -> Lists.map(
                        models, model -> model.sweep(model.start(), starts[k], events, ends[k], (i, intensity) -> {})))
                .collect();
        double[][][] before = new double[count][models.size()][];
        for (int m = 0; m < models.size(); m++) {
            double[] state = models.get(m).start();
            for (int k = 0; k < count; k++) {
                before[k][m] = state.clone();
                models.get(m).decay(state, Time.days(ends[k] - starts[k]));
                state = Matrices.sum(state, own.get(k).get(m));
            }
        }
        return slices.aggregate(
                (k, events) -> {
                    double[][] sums = new double[models.size()][windows.size()];
                    for (int m = 0; m < models.size(); m++) {
                        double[] ofModel = sums[m];
                        models.get(m).sweep(before[k][m], starts[k], events, ends[k], (i, intensity) -> {
                            for (int w = 0; w < ofModel.length; w++) {
                                ofModel[w] += windows.get(w).spans(events.times()[i]) ? Math.log(intensity) : 0;
                            }
                        });
                    }
                    return sums;
                },
                Matrices::sum);
    }
}
