package org.kartotek.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The data folder, locked for this process. */
record DataFolder(Path path, FileChannel lock) implements AutoCloseable {
    private static final String LOCK_FILE = "kartotek.lock";

    /** The launcher and its server each lock a byte of one file, so the folder is locked while either lives. */
    enum Holder {
        LAUNCHER(0),
        SERVER(1);

        private final int lockedByte;

        Holder(int lockedByte) {
            this.lockedByte = lockedByte;
        }
    }

    static DataFolder claim(Path given, Holder holder) throws CannotStart {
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
            FileChannel lock =
                    FileChannel.open(path.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!take(lock, holder)) {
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

    /** Whether another process is serving from the folder, or running a command on it. */
    static boolean hasServer(Path folder) throws IOException {
        try (FileChannel file = FileChannel.open(folder.resolve(LOCK_FILE), StandardOpenOption.READ);
                FileLock free = file.tryLock(Holder.SERVER.lockedByte, 1, true)) {
            return free == null;
        } catch (NoSuchFileException neverUsed) {
            return false;
        }
    }

    /** The folder for passing files, so that a killed server leaves nothing elsewhere. */
    Path runtime() {
        return path.resolve("runtime");
    }

    /** The part of the runtime folder that makes the next start faster. */
    Path kept() {
        return runtime().resolve("kept");
    }

    void emptyRuntimeFolder() throws IOException, CannotStart {
        Path marker = Files.createDirectories(runtime()).resolve(".kartotek");
        try (Stream<Path> listed = Files.list(runtime())) {
            for (Path file : listed.toList()) {
                if (!Files.exists(marker)) {
                    throw new CannotStart(
                            runtime() + " holds files that are not Kartotek's. Choose another folder with --data.");
                }
                if (!file.equals(marker) && !file.equals(kept())) {
                    deleteTree(file);
                }
            }
        }
        Files.write(marker, new byte[0]);
    }

    void deleteIndex() throws IOException {
        deleteTree(path.resolve("index"));
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private static boolean take(FileChannel file, Holder holder) throws IOException {
        try (FileLock servers = holder == Holder.LAUNCHER ? file.tryLock(Holder.SERVER.lockedByte, 1, false) : null) {
            return (holder == Holder.SERVER || servers != null) && file.tryLock(holder.lockedByte, 1, false) != null;
        }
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

    /** Deletes the file, or the folder with all that it holds, if it is there. */
    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> walk = Files.walk(root)) {
                for (Path file : walk.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
