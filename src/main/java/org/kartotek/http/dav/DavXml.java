package org.kartotek.http.dav;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.kartotek.documents.DocumentView;
import org.kartotek.documents.links.LinkedFile;

/** Writes the XML of WebDAV's answers. */
final class DavXml {

    static final String NAMESPACE = "DAV:";

    private static final String START = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String EXCLUSIVE =
            "<D:lockscope><D:exclusive/></D:lockscope><D:locktype><D:write/></D:locktype>";
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private DavXml() {}

    static String multistatus(String responses) {
        return START + "<D:multistatus xmlns:D=\"DAV:\">" + responses + "</D:multistatus>";
    }

    static String lock(LinkedFile file, String path) {
        return START + "<D:prop xmlns:D=\"DAV:\">" + element("lockdiscovery", activeLock(file, path)) + "</D:prop>";
    }

    static String ofFile(LinkedFile file, String path, DavRequest request) {
        DocumentView document = file.download().document();
        Map<String, String> known = new TreeMap<>(Map.of(
                "displayname", escape(file.name()),
                "resourcetype", "",
                "getcontentlength", Long.toString(document.size()),
                "getcontenttype", "application/octet-stream",
                "getetag", file.entityTag(),
                "getlastmodified", HTTP_DATE.format(document.at()),
                "supportedlock", element("lockentry", EXCLUSIVE),
                "lockdiscovery", activeLock(file, path)));
        return response(path, known, request);
    }

    static String ofFolder(LinkedFile file, String path, DavRequest request) {
        return response(
                path,
                new TreeMap<>(Map.of(
                        "resourcetype",
                        "<D:collection/>",
                        "getlastmodified",
                        HTTP_DATE.format(file.download().document().at()))),
                request);
    }

    /** No property is stored. Windows sets a file's times after each save and fails if refused, so those count as set. */
    static String ofPropertyChange(String path, DavRequest request) {
        boolean onlyTimes = request.properties().stream()
                .allMatch(name -> name.getNamespaceURI().equals("urn:schemas-microsoft-com:"));
        String names = request.properties().stream().map(DavXml::empty).collect(Collectors.joining());
        return element(
                "response", element("href", escape(path)) + status(names, onlyTimes ? "200 OK" : "403 Forbidden"));
    }

    private static String response(String path, Map<String, String> known, DavRequest request) {
        List<QName> asked = request.words().contains("prop")
                ? request.properties()
                : known.keySet().stream()
                        .map(name -> new QName(NAMESPACE, name))
                        .toList();
        StringBuilder found = new StringBuilder();
        StringBuilder missing = new StringBuilder();
        for (QName name : asked) {
            String value = name.getNamespaceURI().equals(NAMESPACE) ? known.get(name.getLocalPart()) : null;
            if (value == null) {
                missing.append(empty(name));
            } else {
                found.append(element(name.getLocalPart(), request.words().contains("propname") ? "" : value));
            }
        }
        return element(
                "response",
                element("href", escape(path))
                        + status(found.toString(), "200 OK")
                        + status(missing.toString(), "404 Not Found"));
    }

    /** A colleague's check-out shows as a lock with their name, so that the program can say who has the file. */
    private static String activeLock(LinkedFile file, String path) {
        String common = EXCLUSIVE + element("depth", "0");
        String root = element("lockroot", element("href", escape(path)));
        String heldBy = file.heldBy();
        if (heldBy != null) {
            return element(
                    "activelock", common + element("owner", escape(heldBy)) + element("timeout", "Infinite") + root);
        }
        LinkedFile.Lock lock = file.lock();
        return lock == null
                ? ""
                : element(
                        "activelock",
                        common
                                + element("owner", escape(lock.owner()))
                                + element("timeout", "Second-" + lock.seconds())
                                + element("locktoken", element("href", lock.token()))
                                + root);
    }

    private static String status(String properties, String status) {
        return properties.isEmpty()
                ? ""
                : element("propstat", element("prop", properties) + element("status", "HTTP/1.1 " + status));
    }

    private static String empty(QName name) {
        return "<" + name.getLocalPart() + " xmlns=\"" + escape(name.getNamespaceURI()) + "\"/>";
    }

    private static String element(String name, String content) {
        return "<D:" + name + ">" + content + "</D:" + name + ">";
    }

    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
