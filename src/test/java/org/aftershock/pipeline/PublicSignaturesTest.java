package org.aftershock.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.UserError;
import org.junit.jupiter.api.Test;

/** The signatures of release 0.1.0, which compiled programs link against. Add to them, and never change one. */
class PublicSignaturesTest {
    @Test
    void aProgramCompiledAgainstTheFirstReleaseStillLinks() {
        List<String> released = """
                public final class org.aftershock.pipeline.Aftershock
                public static org.aftershock.pipeline.Aftershock org.aftershock.pipeline.Aftershock.on(org.apache.spark.sql.SparkSession)
                public org.aftershock.pipeline.Aftershock org.aftershock.pipeline.Aftershock.until(java.lang.String)
                public org.aftershock.pipeline.Aftershock org.aftershock.pipeline.Aftershock.withProgress(java.util.function.Consumer<java.lang.String>)
                public org.aftershock.pipeline.Results org.aftershock.pipeline.Aftershock.run(java.lang.String,java.lang.String) throws java.io.IOException
                public org.aftershock.pipeline.Results org.aftershock.pipeline.Aftershock.run(org.apache.spark.sql.Dataset<org.apache.spark.sql.Row>,java.lang.String,java.lang.String) throws java.io.IOException
                public org.aftershock.pipeline.Results org.aftershock.pipeline.Aftershock.open(java.lang.String) throws java.io.IOException
                public final class org.aftershock.pipeline.Results
                public java.util.List<java.lang.String> org.aftershock.pipeline.Results.tableNames()
                public java.util.List<java.lang.String> org.aftershock.pipeline.Results.warnings()
                public org.apache.spark.sql.Dataset<org.apache.spark.sql.Row> org.aftershock.pipeline.Results.table(java.lang.String) throws java.io.IOException
                public class org.aftershock.contract.UserError
                public org.aftershock.contract.UserError(java.lang.String)
                """.lines().toList();
        assertThat(Stream.of(Aftershock.class, Results.class, UserError.class)
                        .flatMap(PublicSignaturesTest::signatures))
                .containsAll(released);
        assertThat(RuntimeException.class).isAssignableFrom(UserError.class);
    }

    @Test
    void aProgramThatUsesTheSqlFunctionsAndViewsStillLinks() {
        assertThat(Stream.of(Aftershock.class, Results.class).flatMap(PublicSignaturesTest::signatures))
                .contains(
                        "public void org.aftershock.pipeline.Aftershock.registerFunctions()",
                        "public void org.aftershock.pipeline.Results.createViews() throws java.io.IOException");
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<Executable> members =
                Stream.concat(Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()));
        return Stream.concat(Stream.of(type.toGenericString()), members.map(Executable::toGenericString));
    }
}
