package org.kartotek.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/**
 * The two folders of an index: one is in use, and a rebuild fills the other. An empty file says that the second is in
 * use, since a folder with open files cannot be renamed.
 */
public record IndexFolders(Path first, Path second, Path marker) {

    public static IndexFolders of(String name) {
        return in(InstallationSettings.dataFolder().resolve("index"), name);
    }

    public static IndexFolders in(Path root, String name) {
        return new IndexFolders(root.resolve(name), root.resolve(name + "-2"), root.resolve(name + "-2.used"));
    }

    public Path inUse() {
        return Files.exists(marker) ? second : first;
    }

    public Path otherThan(Path folder) {
        return folder.equals(first) ? second : first;
    }

    /** Makes this the folder that the next start opens. */
    public void use(Path folder) throws IOException {
        Path root = Files.createDirectories(marker.resolveSibling("."));
        if (folder.equals(first)) {
            Files.deleteIfExists(marker);
        } else {
            Files.write(marker, new byte[0]);
        }
        IOUtils.fsync(root, true);
    }
}
