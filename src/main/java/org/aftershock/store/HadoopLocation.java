package org.aftershock.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aftershock.contract.UserError;
import org.aftershock.files.FileErrors;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.util.VersionInfo;
import org.apache.spark.util.SerializableConfiguration;

/** A path on any file system that Hadoop knows, such as {@code hdfs://} or {@code s3a://}. */
public record HadoopLocation(URI uri, SerializableConfiguration configuration) implements Location {
    private static final Set<String> RENAMES_IN_ONE_STEP = Set.of("hdfs", "viewfs", "webhdfs", "swebhdfs");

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
    public String canonicalName() throws IOException {
        return FileErrors.at(this, () -> system().makeQualified(path()).toString());
    }

    @Override
    public Location resolve(String child) {
        return new HadoopLocation(new Path(path(), new Path(null, null, child)).toUri(), configuration);
    }

    @Override
    public boolean exists() throws IOException {
        return status().isPresent();
    }

    @Override
    public boolean isFolder() throws IOException {
        return status().filter(FileStatus::isDirectory).isPresent();
    }

    @Override
    public long size() throws IOException {
        return FileErrors.at(this, () -> system().getFileStatus(path()).getLen());
    }

    @Override
    public List<Location> list() throws IOException {
        return isFolder()
                ? Stream.of(FileErrors.at(this, () -> system().listStatus(path())))
                        .map(entry -> entry.getPath().getName())
                        .sorted()
                        .map(this::resolve)
                        .toList()
                : List.of();
    }

    @Override
    public InputStream open(long offset) throws IOException {
        return FileErrors.at(this, () -> {
            FSDataInputStream in = system().open(path());
            in.seek(offset);
            return FileErrors.reading(this, in);
        });
    }

    @Override
    public OutputStream create() throws IOException {
        return FileErrors.writing(this, FileErrors.at(this, () -> system().create(path(), true)));
    }

    @Override
    public void makeFolder() throws IOException {
        require(() -> system().mkdirs(path()), "cannot be made");
    }

    @Override
    public void moveTo(Location target) throws IOException {
        Path to = ((HadoopLocation) target).path();
        require(
                () -> {
                    system().mkdirs(to.getParent());
                    system().delete(to, false);
                    return system().rename(path(), to);
                },
                "cannot be renamed to " + to);
    }

    /** The first attempt to arrive wins. HDFS and S3 refuse to rename onto a file, by a false or by an exception. */
    @Override
    public void finishAs(Location target) throws IOException {
        Path to = ((HadoopLocation) target).path();
        long bytes = size();
        try {
            require(
                    () -> {
                        system().mkdirs(to.getParent());
                        return !target.exists() && system().rename(path(), to);
                    },
                    "cannot be renamed to " + to);
        } catch (FileSystemException refused) {
            if (!target.exists()) {
                throw refused;
            }
            if (target.size() == bytes) {
                delete();
            } else {
                // An attempt died while its file was being copied into place.
                moveTo(target);
            }
        }
    }

    /** HDFS renames over a file in one step. An object store cannot, but shows an upload only once it is complete. */
    @Override
    public void replace(byte[] bytes, Location spare) throws IOException {
        if (!RENAMES_IN_ONE_STEP.contains(uri.getScheme())) {
            writeAll(bytes);
            return;
        }
        spare.writeAll(bytes);
        FileErrors.at(this, () -> {
            FileContext.getFileContext(uri, configuration.value())
                    .rename(((HadoopLocation) spare).path(), path(), Options.Rename.OVERWRITE);
            return this;
        });
    }

    @Override
    public void delete() throws IOException {
        require(() -> system().delete(path(), true) || !exists(), "cannot be deleted");
    }

    @Override
    public String toString() {
        return path().toString();
    }

    private Path path() {
        return new Path(uri);
    }

    private Optional<FileStatus> status() throws IOException {
        return FileErrors.at(this, () -> {
            try {
                return Optional.of(system().getFileStatus(path()));
            } catch (FileNotFoundException e) {
                return Optional.empty();
            }
        });
    }

    private FileSystem system() throws IOException {
        try {
            return path().getFileSystem(configuration.value());
        } catch (UnsupportedFileSystemException | NoClassDefFoundError e) {
            throw noConnector(e);
        } catch (RuntimeException e) {
            if (e.getCause() instanceof ClassNotFoundException) {
                throw noConnector(e.getCause());
            }
            if (e.getCause() instanceof UnknownHostException) {
                throw new UserError(this + " cannot be reached: its host is unknown. Check the URI.");
            }
            throw e;
        }
    }

    private UserError noConnector(Throwable cause) {
        String advice = switch (uri.getScheme()) {
            case "s3a" ->
                "End the command with: -- --packages org.apache.hadoop:hadoop-aws:" + VersionInfo.getVersion();
            case "s3", "s3n" -> "Write it as s3a://";
            default -> "Check the URI, or end the command with -- --jars and its connector for Hadoop";
        };
        return new UserError(this + " cannot be reached: the library for " + uri.getScheme() + ":// is missing ("
                + cause.getMessage() + "). " + advice);
    }

    private void require(FileErrors.Call<Boolean> call, String problem) throws IOException {
        if (!FileErrors.at(this, call)) {
            throw new FileSystemException(toString(), null, problem);
        }
    }
}
