package org.kartotek.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** The jar, unpacked in the data folder. It is kept until the jar changes, or one of the unpacked files does. */
record Program(Path folder) {
    static Program in(DataFolder data) {
        return new Program(data.kept().resolve("program"));
    }

    void unpackUnlessCurrent(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            String source = source(jar);
            if (!seal().holds(source)) {
                // What else is kept was made from these files.
                DataFolder.deleteTree(Objects.requireNonNull(folder.getParent()));
                Unpacker.unpack(jar, this);
                seal().write(source);
            }
        }
    }

    /** The launcher, with Payara and the application's libraries on its class path. */
    Path serverJar() {
        return folder.resolve("server.jar");
    }

    Path webApplication() {
        return folder.resolve("ROOT");
    }

    Path applicationClasses() {
        return webApplication().resolve("WEB-INF/classes");
    }

    /** The class path of the process that reads attachments. */
    String extractorClassPath() {
        return String.join(
                File.pathSeparator,
                applicationClasses().toString(),
                folder.resolve("extractor") + File.separator + "*",
                folder.resolve("lib") + File.separator + "*");
    }

    static String source(JarFile jar) {
        return jar.stream().map(entry -> entry.getName() + " " + entry.getCrc()).collect(Collectors.joining("\n"));
    }

    private Seal seal() {
        return new Seal(folder);
    }
}
