package org.aftershock.sql;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aftershock.catalog.MinDistance;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Names;
import org.aftershock.contract.TableValues;
import org.aftershock.contract.UserError;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.UDFRegistration;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.api.java.UDF5;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The product's geometry and windows as functions of Spark SQL. Each gives null if an argument is null. */
public final class SqlFunctions {
    private SqlFunctions() {}

    public static void register(SparkSession spark) {
        UDFRegistration functions = spark.udf();
        functions.register(
                "distance_km",
                (UDF4<Object, Object, Object, Object, Double>) (a, b, c, d) ->
                        apply("distance_km", x -> Sphere.distanceKm(x[0], x[1], x[2], x[3]), a, b, c, d),
                DataTypes.DoubleType);
        functions.register(
                "log10_proximity",
                (UDF5<Object, Object, Object, Object, Object, Double>)
                        (a, b, c, d, e) -> apply("log10_proximity", SqlFunctions::log10Proximity, a, b, c, d, e),
                DataTypes.DoubleType);
        UDF2<Object, Object, Double> km = (name, m) ->
                name == null ? null : apply("window_km", x -> window(name).radiusKm(x[0]), m);
        functions.register("window_km", km, DataTypes.DoubleType);
        UDF2<Object, Object, Double> days = (name, m) ->
                name == null ? null : apply("window_days", x -> window(name).days(x[0]), m);
        functions.register("window_days", days, DataTypes.DoubleType);
    }

    /** From the lag in days, the distance in km, the earlier event's magnitude, b and the fractal dimension. */
    private static double log10Proximity(double[] x) {
        return x[0] > 0
                ? Math.log10(x[0] / Time.DAYS_PER_YEAR)
                        + x[4] * Math.log10(Math.max(MinDistance.LEAST_AUTO_KM, x[1]))
                        - x[3] * x[2]
                : Double.NaN;
    }

    private static GardnerKnopoff.Window window(Object name) {
        for (GardnerKnopoff.Window window : GardnerKnopoff.Window.values()) {
            if (Names.of(window).equals(name)) {
                return window;
            }
        }
        throw new UserError("there is no window '" + name + "'. "
                + Names.suggest(
                        name.toString(),
                        Stream.of(GardnerKnopoff.Window.values()).map(Names::of).toList()));
    }

    /** Spark hands a literal such as 34.5 over as a decimal, so any kind of number is taken. */
    private static @Nullable Double apply(
            String name, ToDoubleFunction<double[]> function, @Nullable Object... arguments) {
        double[] numbers = new double[arguments.length];
        for (int k = 0; k < numbers.length; k++) {
            if (arguments[k] != null && !(arguments[k] instanceof Number)) {
                throw new UserError(name + " takes numbers, not '" + arguments[k] + "'. Cast that argument to double.");
            }
            numbers[k] = arguments[k] instanceof Number number ? number.doubleValue() : Double.NaN;
        }
        return Arrays.stream(numbers).anyMatch(Double::isNaN)
                ? null
                : TableValues.finite(function.applyAsDouble(numbers));
    }
}
