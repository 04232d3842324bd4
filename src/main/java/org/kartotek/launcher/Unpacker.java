package org.kartotek.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Lays the jar out as one plain class path and a small web application. Payara reads every class in a web application
 * at each start, and Java's class cache does most for classes on the class path.
 */
final class Unpacker {
    private static final String PAYARA = "MICRO-INF/runtime/";
    private static final String WAR = "MICRO-INF/deploy/ROOT.war";

    private static final String DOMAIN = "MICRO-INF/domain/domain.xml";

    /** The beginnings of the names of Payara's jars that the portal has no use for. Each would lengthen every start. */
    private static final Pattern UNUSED = Pattern.compile(PAYARA
            + "(agentic-|cdi-auth-roles|data-core|gf-jms-|glassfish-batch-|healthcheck-metrics|hibernate-validator-cdi"
            + "|jaxrs-client-tracing|jersey-(bean-validation|media-sse|mp-rest-client|mvc)|jms-handlers|krazo-"
            + "|microprofile-(config-extensions|healthcheck|telemetry|(fault-tolerance|jwt-auth|metrics|openapi|rest-client)\\.)"
            + "|payara-(jbatch|jsr107)|realm-stores|rest-client-ssl|security-connector-|soteria|tyrus-|web-sse).*");

    /** Payara would complain of the settings for those. */
    private static final String UNUSED_SETTINGS = "<(batch-runtime|microprofile-metrics)-configuration.*";

    private final Program program;
    private final List<String> classPath = new ArrayList<>();

    private Unpacker(Program program) {
        this.program = program;
    }

    static void unpack(JarFile jar, Program program) throws IOException {
        Unpacker unpacker = new Unpacker(program);
        // Payara's libraries come first, as they do for a web application.
        unpacker.unpackPayara(jar);
        Path war = program.folder().resolve("ROOT.war");
        copy(jar, jar.getEntry(WAR), war);
        unpacker.unpackWar(war);
        Files.delete(war);
        unpacker.writeServerJar(jar);
    }

    private void unpackPayara(JarFile jar) throws IOException {
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (name.startsWith(PAYARA)
                    && name.endsWith(".jar")
                    && !UNUSED.matcher(name).matches()) {
                addLibrary(jar, entry, "payara/" + name.substring(PAYARA.length()));
            }
        }
    }

    /** The application's classes stay in the web application, since their CDI proxies must have the same class loader. */
    private void unpackWar(Path file) throws IOException {
        try (ZipFile war = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(war.entries())) {
                String name = entry.getName();
                if (name.matches("WEB-INF/lib/.+")) {
                    addLibrary(war, entry, name.substring("WEB-INF/".length()));
                } else if (name.matches("WEB-INF/extractor/.+")) {
                    copy(war, entry, program.folder().resolve(name.substring("WEB-INF/".length())));
                } else if (!entry.isDirectory()) {
                    copy(war, entry, program.webApplication().resolve(name));
                }
            }
        }
    }

    /** Writes the jar without the jars inside it, which its manifest now names. */
    private void writeServerJar(JarFile jar) throws IOException {
        Manifest manifest = new Manifest(jar.getManifest());
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
        try (JarOutputStream server = new JarOutputStream(create(program.serverJar()), manifest)) {
            server.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith(PAYARA) && name.endsWith(".rar")) {
                    // Payara looks for its database adapters as resources.
                    copy(jar, entry, server, name.substring(PAYARA.length()));
                } else if (name.equals(DOMAIN)) {
                    writeDomain(jar, entry, server);
                } else if (!name.matches("META-INF/MANIFEST.MF|MICRO-INF/(runtime|deploy)/.*")) {
                    copy(jar, entry, server, name);
                }
            }
        }
    }

    private static void writeDomain(JarFile jar, ZipEntry entry, ZipOutputStream server) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            String settings = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            server.putNextEntry(new ZipEntry(DOMAIN));
            server.write(settings.replaceAll(UNUSED_SETTINGS, "").getBytes(StandardCharsets.UTF_8));
        }
    }

    private void addLibrary(ZipFile from, ZipEntry entry, String name) throws IOException {
        copy(from, entry, program.folder().resolve(name));
        classPath.add(name);
    }

    private static void copy(ZipFile from, ZipEntry entry, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (InputStream in = from.getInputStream(entry)) {
            Files.copy(in, file);
        }
    }

    private static void copy(ZipFile from, ZipEntry entry, ZipOutputStream to, String name) throws IOException {
        to.putNextEntry(new ZipEntry(name));
        try (InputStream in = from.getInputStream(entry)) {
            in.transferTo(to);
        }
    }

    private static OutputStream create(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file));
    }
}
