package org.aftershock.pipeline;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.aftershock.catalog.Texts;
import org.aftershock.files.Location;
import org.aftershock.formats.CatalogFile;
import org.aftershock.formats.CatalogRow;
import org.aftershock.formats.Reject;
import org.aftershock.formats.RowSink;
import org.aftershock.job.Job;
import org.aftershock.job.Settings;
import org.aftershock.store.Manifest;
import org.jspecify.annotations.Nullable;

/** What each stage's tables depend on: the code, the inputs' content, and the settings of that stage and those before it. */
final class Fingerprints {
    private static @Nullable String code;

    private Fingerprints() {}

    static Map<Stage, String> of(Job job, List<Manifest.Input> inputs) throws IOException {
        Map<String, Object> all = job.resolved();
        Map<Object, Object> reading = new LinkedHashMap<>((Map<?, ?>) Objects.requireNonNull(all.get("catalog")));
        reading.keySet().removeAll(Set.of("files", "completeness"));
        List<Object> rules = job.selections().stream()
                .<Object>map(selection -> Arrays.asList(
                        selection.name(),
                        selection.method(),
                        Settings.plain(selection.rule()),
                        selection.rule().draws() > 0 ? job.seed() : null))
                .toList();
        List<Object> settings = List.of(
                List.of(code(), inputs, reading),
                rules,
                Stream.of("catalog", "mainshocks", "bins").map(all::get).toList(),
                all,
                List.of());
        Map<Stage, String> fingerprints = new EnumMap<>(Stage.class);
        MessageDigest digest = sha256();
        String before = "";
        Iterator<Object> own = settings.iterator();
        for (Stage stage : Stage.values()) {
            before = HexFormat.of()
                    .formatHex(digest.digest((before + Manifest.json(own.next())).getBytes(StandardCharsets.UTF_8)));
            fingerprints.put(stage, before);
        }
        return fingerprints;
    }

    /** What a whole run depends on, found without Spark. It does not change when the same rows come in other files or another order. */
    static String ofContent(Job job, List<Location> files) throws IOException {
        long[] sum = {0};
        for (Location file : files) {
            CatalogFile.readWhole(file, job.catalog(), new RowSink() {
                @Override
                public void row(CatalogRow row) {
                    sum[0] += Texts.hashOf(row.toString());
                }

                @Override
                public void reject(Reject reject) {
                    sum[0] += Texts.hashOf(reject.text());
                }
            });
        }
        return HexFormat.of()
                .formatHex(sha256().digest(Manifest.json(List.of(code(), job.resolved(), sum[0]))
                        .getBytes(StandardCharsets.UTF_8)));
    }

    /** The checksum of the jar or folder that holds this class. If neither can be found, no stage is ever reused. */
    private static synchronized String code() throws IOException {
        if (code == null) {
            code = checksumOfCode();
        }
        return code;
    }

    private static String checksumOfCode() throws IOException {
        MessageDigest digest = sha256();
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

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
