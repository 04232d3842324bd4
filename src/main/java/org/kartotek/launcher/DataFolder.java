package org.kartotek.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The data folder, locked for this process. */
record DataFolder(Path path, FileChannel lock) implements AutoCloseable {
    static DataFolder claim(Path given) throws CannotStart {
        Path path = given.toAbsolutePath().normalize();
        if (path.toString().contains(";")) {
            throw new CannotStart("The database cannot use a folder with ';' in its path: " + path);
        }
        try {
            create(path);
            // Derby would open such a database read-only, and fail on the first save instead.
            for (Path needed : List.of(path, path.resolve("database"))) {
                if (Files.exists(needed) && !Files.isWritable(needed)) {
                    throw new AccessDeniedException(needed.toString());
                }
            }
            FileChannel lock = FileChannel.open(
                    path.resolve("kartotek.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CannotStart("The data folder " + path
                        + " is locked by another Kartotek. Stop that one, or choose another folder with --data.");
            }
            return new DataFolder(path, lock);
        } catch (FileAlreadyExistsException e) {
            throw new CannotStart("The data folder " + path + " is a file. Choose a folder with --data.");
        } catch (IOException e) {
            String cause = e instanceof FileSystemException failure && failure.getReason() != null
                    ? failure.getReason()
                    : "read-only, or permission denied";
            throw new CannotStart("Cannot write to the data folder " + path + " (" + cause
                    + "). Make it writable, or choose another with --data.");
        }
    }

    /** Empties and returns the folder that Payara unpacks into, so that a killed server leaves nothing elsewhere. */
    Path emptyRuntimeFolder() throws IOException, CannotStart {
        Path runtime = path.resolve("runtime");
        Path marker = runtime.resolve(".kartotek");
        if (Files.exists(runtime)) {
            try (Stream<Path> walk = Files.walk(runtime)) {
                List<Path> files = walk.filter(file -> !file.equals(runtime) && !file.equals(marker))
                        .sorted(Comparator.reverseOrder())
                        .toList();
                if (!files.isEmpty() && !Files.exists(marker)) {
                    throw new CannotStart(
                            runtime + " holds files that are not Kartotek's. Choose another folder with --data.");
                }
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
        Files.createDirectories(runtime);
        Files.write(marker, new byte[0]);
        return runtime;
    }

    void deleteIndex() throws IOException {
        if (Files.exists(path.resolve("index"))) {
            try (Stream<Path> walk = Files.walk(path.resolve("index"))) {
                for (Path file : walk.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Only its owner may open a new folder, since the access rules do not guard its files. */
    private static void create(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }
}
