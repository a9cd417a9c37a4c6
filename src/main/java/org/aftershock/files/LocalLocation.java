package org.aftershock.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** A path of this machine, reached through {@code java.nio}, which starts far sooner than Hadoop does. */
public record LocalLocation(String absolutePath) implements Location {
    public static LocalLocation of(Path path) {
        return new LocalLocation(path.toAbsolutePath().normalize().toString());
    }

    public Path path() {
        return Path.of(absolutePath);
    }

    /** The path with every link followed, as far as it exists. */
    public Path realPath() throws IOException {
        Path parent = path().getParent();
        // A link to a pipe, such as /dev/stdout, exists but leads to no path.
        return isFolder() || Files.isRegularFile(path()) || parent == null
                ? path().toRealPath()
                : new LocalLocation(parent.toString())
                        .realPath()
                        .resolve(name())
                        .normalize();
    }

    @Override
    public String name() {
        Path name = path().getFileName();
        return name == null ? absolutePath : name.toString();
    }

    @Override
    public String canonicalName() throws IOException {
        return realPath().toString();
    }

    @Override
    public Location resolve(String child) {
        return of(path().resolve(child));
    }

    @Override
    public boolean exists() {
        return Files.exists(path());
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(path());
    }

    @Override
    public long size() throws IOException {
        return Files.size(path());
    }

    @Override
    public List<Location> list() throws IOException {
        if (!isFolder()) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(path())) {
            return entries.sorted().<Location>map(LocalLocation::of).toList();
        }
    }

    @Override
    public InputStream open(long offset) throws IOException {
        return FileErrors.at(this, () -> {
            InputStream in = Files.newInputStream(path());
            in.skipNBytes(offset);
            return FileErrors.reading(this, in);
        });
    }

    @Override
    public OutputStream create() throws IOException {
        makeParents(path());
        return FileErrors.writing(this, Files.newOutputStream(path()));
    }

    @Override
    public void makeFolder() throws IOException {
        if (!isFolder()) {
            Files.createDirectories(path());
        }
    }

    @Override
    public void moveTo(Location target) throws IOException {
        Path to = ((LocalLocation) target).path();
        makeParents(to);
        Files.move(path(), to, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete() throws IOException {
        if (Files.isDirectory(path(), LinkOption.NOFOLLOW_LINKS)) {
            for (Location entry : list()) {
                entry.delete();
            }
        }
        Files.deleteIfExists(path());
    }

    @Override
    public String toString() {
        return absolutePath;
    }

    private static void makeParents(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent != null) {
            of(parent).makeFolder();
        }
    }
}
