package org.kartotek.letters.rendering;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.multipdf.PDFCloneUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;

/** Copies what the pages of a PDF show. Its actions, forms, annotations and embedded files are left behind. */
final class PdfPages {
    private static final List<COSName> SHOWN =
            List.of(COSName.CONTENTS, COSName.RESOURCES, COSName.GROUP, COSName.USER_UNIT);
    /** By these a stream can refer to another file. */
    private static final List<String> FILE_KEYS = List.of("AF", "F", "Ref", "OPI", "PieceInfo");

    private static final Set<String> ACTIONS = Set.of("JavaScript", "Launch");
    private static final Set<String> FOREIGN_TYPES = Set.of("Catalog", "Pages", "Page", "Annot", "Action", "Filespec");

    private PdfPages() {}

    /** The pages belong to the target, but are not added to it. */
    static List<PDPage> copy(Path file, PDDocument target) throws IOException {
        try (PDDocument source = Loader.loadPDF(file.toFile(), IOUtils.createTempFileOnlyStreamCache())) {
            PdfAnnotations.drawIntoPages(source);
            List<COSDictionary> shown = new ArrayList<>();
            source.getPages().forEach(page -> shown.add(shownOf(page)));
            if (shown.isEmpty()) {
                throw new IOException("No pages");
            }
            PDFCloneUtility cloner = new PDFCloneUtility(target) {};
            List<PDPage> pages = new ArrayList<>();
            List<COSDictionary> layers = new ArrayList<>();
            List<COSDictionary> hidden = new ArrayList<>();
            findLayers(source, layers, hidden);
            removeActiveContent(shown);
            removeActiveContent(layers);
            for (COSDictionary page : shown) {
                pages.add(new PDPage(cloner.cloneForNewDocument(page)));
            }
            for (COSDictionary layer : layers) {
                addLayer(cloner.cloneForNewDocument(layer), !hidden.contains(layer), target.getDocumentCatalog());
            }
            return pages;
        }
    }

    /** A page that is scaled to the printer's margins moves the address out of the window. */
    static void printAtFullSize(PDDocument pdf) {
        COSDictionary preferences = new COSDictionary();
        preferences.setItem(COSName.PRINT_SCALING, COSName.NONE);
        pdf.getDocumentCatalog().getCOSObject().setItem(COSName.VIEWER_PREFERENCES, preferences);
    }

    private static COSDictionary shownOf(PDPage page) {
        PDPage shown = new PDPage(page.getMediaBox());
        shown.setCropBox(page.getCropBox());
        shown.setRotation(page.getRotation());
        SHOWN.forEach(
                key -> shown.getCOSObject().setItem(key, page.getCOSObject().getItem(key)));
        // They may be inherited.
        shown.setResources(page.getResources());
        return shown.getCOSObject();
    }

    /** Without their settings, the layers that the file hides would be printed. */
    private static void findLayers(PDDocument source, List<COSDictionary> layers, List<COSDictionary> hidden) {
        PDOptionalContentProperties properties = source.getDocumentCatalog().getOCProperties();
        if (properties != null) {
            for (PDOptionalContentGroup layer : properties.getOptionalContentGroups()) {
                layers.add(layer.getCOSObject());
                if (!properties.isGroupEnabled(layer)) {
                    hidden.add(layer.getCOSObject());
                }
            }
        }
    }

    private static void addLayer(COSDictionary copy, boolean visible, PDDocumentCatalog catalog) {
        if (catalog.getOCProperties() == null) {
            catalog.setOCProperties(new PDOptionalContentProperties());
        }
        PDOptionalContentGroup layer = (PDOptionalContentGroup) PDOptionalContentGroup.create(copy);
        catalog.getOCProperties().addGroup(layer);
        catalog.getOCProperties().setGroupEnabled(layer, visible);
    }

    /** A page's resources can lead to any object of the file, and copying would bring that along. */
    private static void removeActiveContent(List<COSDictionary> roots) {
        Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        seen.addAll(roots);
        Deque<COSBase> waiting = new ArrayDeque<>();
        roots.forEach(root -> waiting.addAll(root.getValues()));
        while (!waiting.isEmpty()) {
            COSBase next = waiting.pop();
            COSBase object = next instanceof COSObject reference ? reference.getObject() : next;
            if (object instanceof COSDictionary dictionary && seen.add(dictionary)) {
                clean(dictionary);
                waiting.addAll(dictionary.getValues());
            } else if (object instanceof COSArray array && seen.add(array)) {
                array.forEach(item -> {
                    if (item != null) {
                        waiting.add(item);
                    }
                });
            }
        }
    }

    private static void clean(COSDictionary dictionary) {
        if (dictionary instanceof COSStream) {
            FILE_KEYS.forEach(key -> dictionary.removeItem(COSName.getPDFName(key)));
        } else if (FOREIGN_TYPES.contains(dictionary.getNameAsString(COSName.TYPE, ""))
                || ACTIONS.contains(dictionary.getNameAsString(COSName.S, ""))
                || (dictionary.containsKey(COSName.EF) && dictionary.getString(COSName.F) != null)) {
            dictionary.clear();
        }
    }
}
