package org.kartotek.web.frame;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.TreeSet;
import org.kartotek.common.Sha256;

/** The addresses of the portal's own style sheets and scripts. They change with the files, so no browser keeps an old one after an upgrade. */
@Named
@ApplicationScoped
public class StaticFiles {

    @Inject
    private ServletContext application;

    private String ending = "";

    @PostConstruct
    void hashFiles() {
        MessageDigest digest = Sha256.digest();
        for (String path : new TreeSet<>(application.getResourcePaths("/resources/kartotek/"))) {
            try (InputStream in = application.getResourceAsStream(path)) {
                digest.update(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        ending = ".xhtml?ln=kartotek&build=" + Sha256.finish(digest).substring(0, 8);
    }

    /** Faces would look each one up for each page. */
    public String address(String name) {
        return "/jakarta.faces.resource/" + name + ending;
    }
}
