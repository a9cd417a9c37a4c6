package org.aftershock.etas;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasSymptomRow;

/** What the fit of one {@link StudyCatalog} gave. The fitted slope is NaN, and there are no symptoms, if it could not tell. */
record StudyRow(
        int number,
        String ground,
        boolean smooth,
        double trueSlope,
        double fittedSlope,
        double stdError,
        double[] symptoms,
        List<SinglePBand.Bin> bins) {

    static final Path FILE = Path.of("bench/trend-catalogs.csv");

    static final String HEADER = "number,ground,smooth,true_slope,fitted_slope,std_error,"
            + Stream.of(Symptom.values()).map(Symptom::label).collect(Collectors.joining(","))
            + ",m_p_error_by_bin";

    static StudyRow of(StudyCatalog catalog) {
        StudyRow unjudged = unjudged(
                catalog.number(),
                catalog.ground(),
                catalog.smooth(),
                catalog.model().pSlope());
        EtasRuns run;
        try {
            run = EtasRuns.fit(catalog.events(), 1, "catalog.min_magnitude=" + catalog.minMagnitude());
        } catch (NoFit none) {
            return unjudged;
        }
        return run.verdict().fittedSlope() == null
                ? unjudged
                : new StudyRow(
                        unjudged.number,
                        unjudged.ground,
                        unjudged.smooth,
                        unjudged.trueSlope,
                        run.verdict().fittedSlope(),
                        run.parameter("p-slope", "p_slope").stdError(),
                        run.rows(EtasSymptomRow.class).stream()
                                .mapToDouble(EtasSymptomRow::value)
                                .toArray(),
                        run.rows(EtasParameterRow.class).stream()
                                .flatMap(
                                        row -> SlopeVerdict.bin(row, run.setup().minMagnitude()))
                                .toList());
    }

    static List<StudyRow> read() throws IOException {
        return Files.readAllLines(FILE).stream().skip(1).map(StudyRow::parse).toList();
    }

    boolean isFitted() {
        return symptoms.length > 0;
    }

    double symptom(Symptom symptom) {
        return symptoms[List.of(Symptom.values()).indexOf(symptom)];
    }

    String csv() {
        String head = number + "," + ground + "," + smooth + "," + text(trueSlope) + ",";
        return !isFitted()
                ? head + ",".repeat(2 + Symptom.values().length)
                : head
                        + DoubleStream.concat(DoubleStream.of(fittedSlope, stdError), Arrays.stream(symptoms))
                                .mapToObj(StudyRow::text)
                                .collect(Collectors.joining(",", "", ","))
                        + bins.stream()
                                .flatMap(bin -> Stream.of(bin.m(), bin.p(), bin.stdError()))
                                .map(StudyRow::text)
                                .collect(Collectors.joining(" "));
    }

    private static StudyRow parse(String line) {
        String[] cells = line.split(",");
        StudyRow head = unjudged(
                Integer.parseInt(cells[0]), cells[1], Boolean.parseBoolean(cells[2]), Double.parseDouble(cells[3]));
        if (cells.length == 4) {
            return head;
        }
        double[] numbers = Stream.of(cells)
                .skip(4)
                .flatMap(cell -> Stream.of(cell.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        int end = 2 + Symptom.values().length;
        return new StudyRow(
                head.number,
                head.ground,
                head.smooth,
                head.trueSlope,
                numbers[0],
                numbers[1],
                Arrays.copyOfRange(numbers, 2, end),
                IntStream.iterate(end, at -> at < numbers.length, at -> at + 3)
                        .mapToObj(at -> new SinglePBand.Bin(numbers[at], numbers[at + 1], numbers[at + 2]))
                        .toList());
    }

    private static StudyRow unjudged(int number, String ground, boolean smooth, double trueSlope) {
        return new StudyRow(number, ground, smooth, trueSlope, Double.NaN, Double.NaN, new double[0], List.of());
    }

    /** Six digits keep a count of targets whole. */
    private static String text(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
