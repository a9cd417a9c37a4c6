package org.aftershock.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;

/**
 * A file system in memory that can be stopped at any change. A file is written in two halves, and a folder is deleted
 * file by file in a shuffled order. A rename is one step, as on a disk, or a copy and a deletion of each file, as on S3.
 */
public final class FaultyStore {
    private static final byte[] FOLDER = new byte[0];

    private final NavigableMap<String, byte[]> entries;
    private final boolean renameCopies;
    private final Path locks;
    private final Random order = new Random(1);
    private Runnable afterChange = () -> {};
    private int changesUntilFault = -1;

    /** Lock files go to the given local folder, where the operating system frees them at once. */
    public FaultyStore(boolean renameCopies, Path locks) {
        this(new TreeMap<>(), renameCopies, locks);
    }

    private FaultyStore(NavigableMap<String, byte[]> entries, boolean renameCopies, Path locks) {
        this.entries = entries;
        this.renameCopies = renameCopies;
        this.locks = locks;
    }

    /** Takes the names that {@code toString} gives. */
    public Location at(String path) {
        return new Entry(this, path.replaceFirst("^faulty:", ""));
    }

    public FaultyStore copy() {
        return new FaultyStore(new TreeMap<>(entries), renameCopies, locks);
    }

    /** From now on, collects what a kill after each change would leave. */
    public List<FaultyStore> recordKills() {
        List<FaultyStore> states = new ArrayList<>();
        afterChange = () -> states.add(copy());
        return states;
    }

    /** Makes one change fail, after so many have succeeded. */
    public FaultyStore failingAfter(int changes) {
        FaultyStore copy = copy();
        copy.changesUntilFault = changes;
        return copy;
    }

    private void change(String path, Runnable change) throws IOException {
        if (changesUntilFault-- == 0) {
            throw new FileSystemException(path, null, "injected fault");
        }
        change.run();
        afterChange.run();
    }

    private void put(String path, byte[] bytes) {
        entries.put(path, bytes);
        for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
            entries.put(path.substring(0, slash), FOLDER);
        }
    }

    private void write(String path, byte[] bytes) throws IOException {
        change(path, () -> put(path, Arrays.copyOf(bytes, bytes.length / 2)));
        change(path, () -> put(path, bytes.clone()));
    }

    private NavigableMap<String, byte[]> below(String path) {
        return entries.subMap(path + "/", true, path + "0", false);
    }

    private List<String> filesAt(String path) {
        List<String> files = new ArrayList<>(below(path).keySet());
        files.add(path);
        files.removeIf(name -> entries.getOrDefault(name, FOLDER) == FOLDER);
        Collections.shuffle(files, order);
        return files;
    }

    private record Entry(FaultyStore store, String path) implements Location {
        @Override
        public String name() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        @Override
        public Location resolve(String child) {
            if (child.equals(FolderLock.FILE)) {
                return LocalLocation.of(store.locks.resolve(path.replace('/', '_')))
                        .resolve(child);
            }
            return new Entry(store, path + "/" + child);
        }

        @Override
        public boolean exists() {
            return store.entries.containsKey(path);
        }

        @Override
        public boolean isFolder() {
            return store.entries.get(path) == FOLDER;
        }

        @Override
        public long size() throws IOException {
            return bytes().length;
        }

        @Override
        public List<Location> list() {
            return store.below(path).keySet().stream()
                    .filter(name -> name.lastIndexOf('/') == path.length())
                    .map(store::at)
                    .toList();
        }

        @Override
        public InputStream open(long offset) throws IOException {
            return new ByteArrayInputStream(bytes(), (int) offset, bytes().length - (int) offset);
        }

        @Override
        public OutputStream create() {
            return new ByteArrayOutputStream() {
                private boolean closed;

                @Override
                public void close() throws IOException {
                    if (!closed) {
                        closed = true;
                        store.write(path, toByteArray());
                    }
                }
            };
        }

        @Override
        public void makeFolder() throws IOException {
            store.locks.resolve(path.replace('/', '_')).toFile().mkdirs();
            if (!exists()) {
                store.change(path, () -> store.put(path, FOLDER));
            }
        }

        @Override
        public void moveTo(Location target) throws IOException {
            String to = ((Entry) target).path;
            bytes();
            if (target.isFolder()) {
                throw new FileSystemException(to, null, "is a folder");
            }
            if (!store.renameCopies) {
                store.change(path, () -> {
                    store.filesAt(path)
                            .forEach(file -> store.put(to + file.substring(path.length()), store.entries.get(file)));
                    forget();
                });
                return;
            }
            target.delete();
            for (String file : store.filesAt(path)) {
                store.write(to + file.substring(path.length()), store.entries.get(file));
            }
            delete();
        }

        /** As on S3, where an upload appears whole. */
        @Override
        public void replace(byte[] bytes, Location spare) throws IOException {
            if (store.renameCopies) {
                store.change(path, () -> store.put(path, bytes));
            } else {
                Location.super.replace(bytes, spare);
            }
        }

        @Override
        public void delete() throws IOException {
            for (String file : store.filesAt(path)) {
                store.change(file, () -> store.entries.remove(file));
            }
            if (exists()) {
                store.change(path, this::forget);
            }
        }

        @Override
        public String toString() {
            return "faulty:" + path;
        }

        private void forget() {
            store.below(path).clear();
            store.entries.remove(path);
        }

        private byte[] bytes() throws IOException {
            if (!exists()) {
                throw new NoSuchFileException(path);
            }
            return store.entries.get(path);
        }
    }
}
