package org.aftershock.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aftershock.Commands;
import org.aftershock.contract.UserError;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadOnlyCheckTest {
    private static final List<String> DISGUISES = List.of(
            "%s",
            "-- SELECT\n%s",
            "/* SELECT */ %s;",
            "/* /* */ SELECT */ %s",
            "-- \r%s -- \nSELECT 1",
            "WITH a AS (SELECT 1) %s",
            "with a as (with b as (select 1) select * from b) /* ) SELECT */ %s",
            "WITH a AS (%s) SELECT * FROM a",
            "SELECT * FROM (%s)",
            "(%s)",
            "EXPLAIN %s",
            "EXECUTE IMMEDIATE \"%s\"",
            "EXPLAIN EXECUTE IMMEDIATE \"%s\"",
            "BEGIN %s; END");

    @TempDir
    Path folder;

    private final SparkSession spark = Commands.spark();
    private Path target;

    @BeforeEach
    void prepare() throws IOException {
        target = Files.createDirectory(folder.resolve("dir"));
        Files.writeString(target.resolve("file.txt"), "id,time,lat,lon,mag\na,2020-01-01T00:00:00Z,0,1,6\n");
        spark.sql("CREATE TABLE kept USING parquet LOCATION '" + folder.resolve("kept") + "' AS SELECT 1 AS id");
    }

    @AfterEach
    void drop() {
        spark.sql("DROP TABLE IF EXISTS kept");
    }

    @Test
    void noStatementThatCanWriteIsRunInAnyDisguise() throws IOException {
        List<String> statements = Files.readAllLines(Path.of("src/test/resources/statements-that-write.sql")).stream()
                .skip(1)
                .map(line -> line.replace("@dir", target.toString()))
                .toList();
        assertThat(statements).hasSizeGreaterThan(50);
        for (String statement : statements) {
            for (String disguise : DISGUISES) {
                String text = disguise.formatted(statement);
                assertThatThrownBy(() -> rows(spark, text), "%s", text)
                        .as(text)
                        .isInstanceOf(UserError.class)
                        .hasMessageMatching(
                                disguise.equals("%s") && !statement.startsWith("SELECT 1;")
                                        ? "(?s).*must only read.*"
                                        : "(?s).*(must only read|is wrong).*");
            }
        }
        assertThat(target.toFile().list()).containsExactly("file.txt");
        assertThat(spark.table("kept").collectAsList()).hasToString("[[1]]");
    }

    @Test
    void theCommandAndAJobsQueryBothRefuseAndLoseNothing() {
        String query = "WITH big AS (SELECT 1) INSERT OVERWRITE DIRECTORY '" + target + "' USING csv SELECT * FROM big";
        for (Commands.Result result : List.of(
                Commands.run("sql", target.resolve("file.txt"), query),
                Commands.run("run", "--set", "catalog.query=" + query, "--out", folder.resolve("out")))) {
            assertThat(target.toFile().list()).containsExactly("file.txt");
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("must only read");
        }
    }

    @Test
    void whateverOnlyReadsIsRunEvenIfItSpeaksOfWriting() {
        assertThat(List.of(
                        "SELECT 'INSERT INTO kept' AS `drop` -- DELETE FROM kept",
                        "/* DROP /* TABLE */ kept */ SELECT * FROM kept;",
                        "SELECT ';' ; ; -- done; really",
                        "WITH a AS (WITH b AS (TABLE kept) SELECT * FROM b) SELECT (SELECT max(id) FROM a)",
                        "(SELECT 1) UNION ALL (VALUES (2))",
                        "FROM kept SELECT transform(array(id), x -> x + 1)",
                        "FROM kept |> WHERE id = 1",
                        "SELECT * FROM IDENTIFIER('ke' || 'pt')",
                        "SHOW TABLES",
                        "SHOW DATABASES",
                        "SHOW COLUMNS IN kept",
                        "SHOW CREATE TABLE kept",
                        "SHOW FUNCTIONS LIKE 'abs'",
                        "DESC kept",
                        "DESCRIBE IDENTIFIER('kept')",
                        "DESCRIBE QUERY SELECT 1",
                        "DESCRIBE FUNCTION abs",
                        "EXPLAIN SELECT * FROM kept"))
                .allSatisfy(query -> assertThat(rows(spark, query)).isNotEmpty());
    }

    @Test
    void aStatementIsJudgedWithTheVariablesOfItsOwnSession() {
        SparkSession own = spark.newSession();
        own.conf().set("action", "INSERT INTO kept");
        own.conf().set("column", "id");
        assertThatThrownBy(() -> rows(own, "WITH a AS (SELECT 2) ${action} SELECT * FROM a"))
                .hasMessageContaining("must only read");
        assertThat(rows(own, "SELECT ${column} FROM kept")).hasToString("[[1]]");
        assertThat(SparkSession.active()).isSameAs(spark);
    }

    private static List<Row> rows(SparkSession session, String query) {
        return Queries.run(session, "The query", query, Map::of, Dataset::collectAsList);
    }
}
