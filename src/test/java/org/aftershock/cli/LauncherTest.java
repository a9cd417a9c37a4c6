package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher before a {@code spark-submit} that, as in cluster mode, exits with 0 whatever becomes of the driver. */
class LauncherTest {
    private static final String SUBMIT = """
            #!/usr/bin/env bash
            echo "$*" >>submitted
            [ -e start-driver ] || exit 0
            while [[ $1 != *aftershock.jar ]]; do shift; done
            "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$1" org.aftershock.cli.Main "${@:2}" >driver.log 2>&1
            exit 0
            """;
    private static final String CLUSTER = " -- --master k8s://nowhere --deploy-mode cluster";

    @TempDir
    Path home;

    private Path out;

    /** An unpacked archive, whose jar only points at the classes under test. */
    @BeforeEach
    void install() throws IOException {
        out = home.resolve("out");
        Files.copy(Path.of("aftershock"), home.resolve("aftershock"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(":"))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(home.resolve("aftershock.jar")), manifest).close();
        script("spark/bin/spark-submit", SUBMIT);
    }

    @Test
    void aDriversFailureArrivesWithItsStatusAndMessage() throws Exception {
        Files.createFile(home.resolve("start-driver"));
        Commands.Result result = launch("run missing.csv --out " + out + CLUSTER);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("missing.csv does not exist").hasLineCount(1);
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aDriversSuccessArrivesToo() throws Exception {
        Files.createFile(home.resolve("start-driver"));
        Commands.Result result = launch("run --help --out=" + out + CLUSTER);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(home.resolve("driver.log")).content().contains("Usage");
    }

    @Test
    void anEarlierSuccessIsNotTakenForThatOfADriverThatDied() throws Exception {
        Files.writeString(Files.createDirectory(out).resolve(".outcome"), "earlier\n0\n");
        Commands.Result result =
                launch("run a.csv --out " + out + " -- --master spark://nowhere --deploy-mode=cluster");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("no word of success in " + out);
        assertThat(home.resolve("submitted")).content().contains("spark.standalone.submit.waitAppCompletion=true");
    }

    @Test
    void clusterModeIsFoundWhereverItIsSetAndNeedsAFolderThatTheLauncherCanFind() throws Exception {
        String properties =
                "spark.master  k8s://nowhere\n# spark.submit.deployMode client\nspark.submit.deployMode=cluster\n";
        Files.writeString(home.resolve("own.conf"), properties);
        assertThat(launch("sql a.csv QUERY" + CLUSTER).err()).contains("--deploy-mode client");
        for (String options : List.of(
                "--properties-file own.conf",
                "--conf spark.submit.deployMode=cluster -c spark.master=spark://nowhere",
                "--master yarn --deploy-mode cluster --master=spark://nowhere")) {
            assertThat(launch("run a.csv --out relative -- " + options).err()).contains("absolute path");
        }
        Files.writeString(Files.createDirectory(home.resolve("spark/conf")).resolve("spark-defaults.conf"), properties);
        assertThat(launch("demo --out relative --").err()).contains("absolute path");
        assertThat(home.resolve("submitted")).doesNotExist();

        for (String options : List.of("--deploy-mode client", "--master yarn")) {
            assertThat(launch("run a.csv --out relative -- " + options)).isEqualTo(new Commands.Result(0, "", ""));
        }
        Commands.Result unwatched = launch("demo -- --conf spark.kubernetes.submission.waitAppCompletion=false");
        assertThat(unwatched.status()).isZero();
        assertThat(unwatched.err()).contains("only whether it was submitted");
    }

    @Test
    void anOldJavaIsNamed() throws Exception {
        script("old/bin/java", "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
        assertThat(launch("--version", home.resolve("old")).err()).contains("17 or newer", "is Java 1.8.0_402");
        Files.writeString(home.resolve("old/release"), "JAVA_VERSION=\"11.0.2\"\n");
        assertThat(launch("--version", home.resolve("old")).err()).contains("17 or newer", "is Java 11.0.2");
    }

    private void script(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        assertThat(Files.writeString(home.resolve(name), text).toFile().setExecutable(true))
                .isTrue();
    }

    private Commands.Result launch(String words) throws IOException, InterruptedException {
        return launch(words, Path.of(System.getProperty("java.home")));
    }

    private Commands.Result launch(String words, Path java) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("bash", "aftershock"));
        command.addAll(List.of(words.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment().put("SPARK_HOME", home.resolve("spark").toString());
        builder.environment().put("JAVA_HOME", java.toString());
        builder.environment().remove("SPARK_CONF_DIR");
        Process process = builder.start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Commands.Result(process.waitFor(), printed, err);
    }
}
