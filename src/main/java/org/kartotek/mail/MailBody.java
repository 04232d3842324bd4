package org.kartotek.mail;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.input.Input;
import org.kartotek.mail.parsing.MailWarning;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.model.Body;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.PolicyFactory;

/** Makes the record document of a mail: who it is from and to, and then its body. */
final class MailBody {
    private static final int LONGEST_ADDRESSES = 20_000;

    /** An image can only be one of the portal's own, so nothing loads from another host. */
    private static final PolicyFactory POLICY = new HtmlPolicyBuilder()
            .allowElements(
                    "p", "br", "h2", "h3", "strong", "b", "em", "i", "u", "s", "blockquote", "ol", "ul", "li", "a")
            .allowElements("div", "pre", "hr", "sub", "sup", "span", "img")
            .allowElements("table", "caption", "thead", "tbody", "tfoot", "tr", "th", "td")
            .allowAttributes("colspan", "rowspan")
            .matching(Pattern.compile("[0-9]{1,2}"))
            .onElements("th", "td")
            .allowAttributes("start", "value", "type")
            .matching(Pattern.compile("[0-9]{1,6}|[aAiI]"))
            .onElements("ol", "li")
            .allowAttributes("href", "title")
            .onElements("a")
            .allowAttributes("hidden")
            .onElements("span")
            .allowAttributes("src")
            .matching(Pattern.compile("/records/download\\?id=[0-9]+&inline=true"))
            .onElements("img")
            .allowAttributes("alt")
            .onElements("img")
            .allowAttributes("width")
            .matching(Pattern.compile("[0-9]{1,4}"))
            .onElements("img")
            .allowStandardUrlProtocols()
            .requireRelsOnLinks("noopener", "noreferrer", "nofollow")
            .toFactory();

    private MailBody() {}

    /** {@code documents} are the ids of the mail's files, in their order. */
    static Body of(ParsedMail mail, List<Long> documents) {
        String heading = ReceivedMail.clean(heading(mail));
        String body = ReceivedMail.clean(mail.body());
        if (!mail.isHtml()) {
            return new Body(false, heading + "\n\n" + body);
        }
        Document document = Jsoup.parseBodyFragment(body);
        document.outputSettings().prettyPrint(false);
        for (Element image : document.select("img")) {
            int place = Integer.parseInt(image.attr("src").substring("cid:".length()));
            image.attr("src", "/records/download?id=" + documents.get(place) + "&inline=true");
        }
        Body html = new Body(
                true,
                Body.MAIL_START + new Body(false, heading).html() + "<p><br></p>"
                        + POLICY.sanitize(document.body().html()) + "</div>");
        return html.content().length() <= Limits.TEXT
                ? html
                : new Body(false, Input.shortened(html.text(), Limits.TEXT / 2 - 1));
    }

    static String sanitise(String html) {
        return POLICY.sanitize(html);
    }

    private static String heading(ParsedMail mail) {
        ParsedMail.Envelope envelope = mail.envelope();
        StringJoiner lines = new StringJoiner("\n");
        lines.add(Messages.text("email.header", oneLine(envelope.from()), oneLine(envelope.to())));
        if (!envelope.copies().isBlank()) {
            lines.add(Messages.text("email.copies", oneLine(envelope.copies())));
        }
        if (!envelope.blindCopies().isBlank()) {
            lines.add(Messages.text("email.blindCopies", oneLine(envelope.blindCopies())));
        }
        // The text is all that a list or an export shows, and would otherwise seem empty.
        if (mail.warnings().contains(MailWarning.ENCRYPTED)) {
            lines.add(Messages.text("email.encrypted"));
        }
        return lines.toString();
    }

    private static String oneLine(String addresses) {
        return Input.shortened(addresses.replaceAll("\\s+", " "), LONGEST_ADDRESSES);
    }
}
