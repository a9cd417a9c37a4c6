package org.aftershock.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** A path on any file system that Hadoop knows, such as {@code hdfs://} or {@code s3a://}. */
public record HadoopLocation(URI uri, SerializableConfiguration configuration) implements Location {
    /** Reads URIs as Hadoop's, with its settings made when first needed, and everything else as local paths. */
    public static Function<String, Location> locator(Supplier<Configuration> hadoop) {
        return text -> {
            if (!text.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+:/.*")) {
                return LocalLocation.of(java.nio.file.Path.of(text));
            }
            URI uri = new Path(text).toUri();
            return uri.getScheme().equals("file")
                    ? LocalLocation.of(java.nio.file.Path.of(uri.getPath()))
                    : new HadoopLocation(uri, new SerializableConfiguration(hadoop.get()));
        };
    }

    @Override
    public String name() {
        return path().getName();
    }

    @Override
    public Location resolve(String child) {
        return new HadoopLocation(new Path(path(), new Path(null, null, child)).toUri(), configuration);
    }

    @Override
    public boolean exists() throws IOException {
        return system().exists(path());
    }

    @Override
    public boolean isFolder() throws IOException {
        return exists() && system().getFileStatus(path()).isDirectory();
    }

    @Override
    public long size() throws IOException {
        return system().getFileStatus(path()).getLen();
    }

    @Override
    public List<Location> list() throws IOException {
        return isFolder()
                ? Stream.of(system().listStatus(path()))
                        .map(entry -> entry.getPath().getName())
                        .sorted()
                        .map(this::resolve)
                        .toList()
                : List.of();
    }

    @Override
    public InputStream open(long offset) throws IOException {
        FSDataInputStream in = system().open(path());
        in.seek(offset);
        return in;
    }

    @Override
    public OutputStream create() throws IOException {
        return system().create(path(), true);
    }

    @Override
    public void makeFolder() throws IOException {
        require(system().mkdirs(path()), "cannot be made");
    }

    @Override
    public void moveTo(Location target) throws IOException {
        Path to = ((HadoopLocation) target).path();
        system().mkdirs(to.getParent());
        system().delete(to, false);
        require(system().rename(path(), to), "cannot be renamed to " + to);
    }

    @Override
    public void delete() throws IOException {
        system().delete(path(), true);
    }

    @Override
    public String toString() {
        return path().toString();
    }

    private Path path() {
        return new Path(uri);
    }

    private FileSystem system() throws IOException {
        return path().getFileSystem(configuration.value());
    }

    private void require(boolean done, String problem) throws IOException {
        if (!done) {
            throw new IOException(this + " " + problem);
        }
    }
}
