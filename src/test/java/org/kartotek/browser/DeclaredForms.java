package org.kartotek.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Every form and field in the pages' source, through includes and tag files, whatever it takes to make a page show them. A form is
 * named "PAGE FORM" and a field "PAGE FORM FIELD". A form that is the same on many pages has "*" for its page.
 */
final class DeclaredForms {
    private static final String FIELDS =
            "h|inputText, h|inputTextarea, h|inputSecret, h|inputFile, h|selectOneMenu, h|selectOneRadio, "
                    + "h|selectBooleanCheckbox, h|selectManyCheckbox, p|inputText, p|password, p|autoComplete, p|textEditor";

    private static final List<String> ON_MANY_PAGES =
            List.of("/favourite", "/reply", "/approval-decision", "/dispatch-decision");

    /** Where the walk is. Inside a tag file, {@code tag} is the element that called it, and {@code outer} where that stood. */
    private record Place(String page, String form, String fieldName, Element tag, Place outer) {}

    private final Set<String> found = new TreeSet<>();

    static Set<String> all() throws IOException {
        DeclaredForms forms = new DeclaredForms();
        try (Stream<Path> files = Files.walk(Path.of("webapp"))) {
            files.map(file -> file.toString().replace('\\', '/').substring("webapp".length()))
                    .filter(file -> file.endsWith(".xhtml") && !file.startsWith("/WEB-INF"))
                    .forEach(file ->
                            forms.walk(read(file), new Place(file.replace(".xhtml", ""), null, "", null, null)));
        }
        for (String template : List.of("/WEB-INF/portal.xhtml", "/WEB-INF/workspace.xhtml")) {
            forms.walk(read(template), new Place("*", null, "", null, null));
        }
        return forms.found;
    }

    private void walk(Element parent, Place place) {
        parent.children().forEach(element -> visit(element, place));
    }

    private void visit(Element element, Place place) {
        String tag = element.tagName();
        if (tag.equals("h:form") || tag.equals("form")) {
            String page = ON_MANY_PAGES.contains(element.attr("action")) ? "*" : place.page();
            String form = page + " " + (element.hasAttr("id") ? element.id() : element.attr("action"));
            // A form that only polls, or unfolds a tree, has nothing for a user to send.
            if (!element.select("p|poll, p|treeTable").isEmpty()
                    && element.select("p|commandButton").isEmpty()) {
                return;
            }
            found.add(form);
            walk(element, new Place(place.page(), form, place.fieldName(), place.tag(), place.outer()));
        } else if (tag.equals("ui:include")) {
            walk(read(element.attr("src")), place);
        } else if (tag.startsWith("k:") && !tag.equals("k:markup")) {
            String name = element.attr("name").replace("#{name}", place.fieldName());
            walk(
                    read("/WEB-INF/tags/" + tag.substring(2) + ".xhtml"),
                    new Place(place.page(), place.form(), name, element, place));
        } else if (tag.equals("ui:insert") && place.tag() != null) {
            Place outer = place.outer();
            walk(place.tag(), new Place(place.page(), place.form(), outer.fieldName(), outer.tag(), outer.outer()));
        } else {
            String field = element.is("input[name]:not([type=hidden])")
                    ? element.attr("name")
                    : element.is(FIELDS) ? element.id().replace("#{name}", place.fieldName()) : "";
            if (!field.isEmpty() && place.form() != null) {
                found.add(place.form() + " " + field);
            }
            walk(element, place);
        }
    }

    private static Element read(String file) {
        try {
            return Jsoup.parse(Files.readString(Path.of("webapp" + file)), Parser.xmlParser());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
