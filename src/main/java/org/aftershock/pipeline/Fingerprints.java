package org.aftershock.pipeline;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.engine.SparkEngine;
import org.aftershock.files.Location;
import org.aftershock.ingest.CatalogFile;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.ingest.RowSink;
import org.aftershock.job.Job;
import org.aftershock.job.Settings;
import org.aftershock.stage.Stage;
import org.aftershock.store.Manifest;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Hashes that decide whether a stage can be reused. Each covers the code, the inputs' content, and the settings of that
 * stage and of those that it needs.
 */
public final class Fingerprints {
    private static @Nullable String code;

    private Fingerprints() {}

    /** By the stage's name. */
    static Map<String, String> of(Stages stages, Job job, List<Manifest.Input> inputs) throws IOException {
        Map<String, String> fingerprints = new HashMap<>();
        for (Stage<?> stage : stages.all()) {
            List<String> needed = Lists.map(stage.outline().reads(), fingerprints::get);
            Object own = Objects.requireNonNull(Settings.plain(stage.settings(job)));
            fingerprints.put(stage.name(), checksum(List.of(code(), inputs, stage.name(), own, needed)));
        }
        return fingerprints;
    }

    /** What a whole run depends on, found without Spark. It does not change when the same rows come in other files or another order. */
    public static String ofContent(Job job, List<Location> files) throws IOException {
        long[] sum = {0};
        RowSink hashes = RowSink.of(
                row -> sum[0] += Texts.hashOf(row.toString()), reject -> sum[0] += Texts.hashOf(reject.text()));
        files.forEach(file -> CatalogFile.readWhole(file, job.catalog(), hashes));
        return checksum(List.of(code(), job.resolved(), sum[0]));
    }

    /** The same for a job that has a query, which needs Spark, and must not read from the folder of its runs. */
    public static String ofQuery(Job job, Location folder) throws IOException {
        try (SparkEngine engine = new SparkEngine(SparkStart.context(), folder)) {
            CatalogSource source = Pipeline.sourceOf(job, SparkStart.locator(), folder, SparkStart::session)
                    .open(engine);
            return checksum(List.of(code(), job.resolved(), source.inputs()));
        }
    }

    private static String checksum(Object plain) throws IOException {
        return DigestUtils.sha256Hex(Manifest.json(plain));
    }

    /** The checksum of the jar or folder that holds this class. If neither can be found, no stage is ever reused. */
    private static synchronized String code() throws IOException {
        if (code == null) {
            code = checksumOfCode();
        }
        return code;
    }

    private static String checksumOfCode() throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (Stream<Path> files = Files.walk(Path.of(Fingerprints.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                digest.update(Files.readAllBytes(file));
            }
        } catch (URISyntaxException | FileSystemNotFoundException | IllegalArgumentException e) {
            return UUID.randomUUID().toString();
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
