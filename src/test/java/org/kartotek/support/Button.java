package org.kartotek.support;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.kartotek.common.input.QueryStrings;

/** A button or picker of a page's form, used without a browser. */
public record Button(String name, String action, Map<String, String> fields, boolean multipart) {
    private static final String BOUNDARY = "between-the-fields";

    /** The fields hold what the page gave them, unless something is typed under the last part of their name. */
    public static List<Button> on(Answer page, Map<String, String> typed) {
        return of(page, "button[type=submit][name]", typed, button -> Map.of(button.attr("name"), ""));
    }

    /** Each asks for its suggestions. */
    public static List<Button> pickers(Answer page, String text) {
        return of(
                page,
                ".ui-autocomplete[id]",
                Map.of(),
                picker -> Map.of(
                        "jakarta.faces.partial.ajax",
                        "true",
                        "jakarta.faces.source",
                        picker.id(),
                        "jakarta.faces.partial.execute",
                        picker.id(),
                        "jakarta.faces.partial.render",
                        picker.id(),
                        picker.id() + "_query",
                        text));
    }

    /** Follows the server if it sends the browser on. */
    public Answer press(Client session) {
        Client sender = fields.containsKey("jakarta.faces.partial.ajax")
                ? session.with("Faces-Request", "partial/ajax")
                : session;
        Answer answer = sender.request(
                "POST",
                action,
                multipart ? "multipart/form-data; boundary=" + BOUNDARY : "application/x-www-form-urlencoded",
                (multipart ? parts() : QueryStrings.write(fields)).getBytes(StandardCharsets.UTF_8));
        return answer.status() == 302 ? session.page(answer.header("Location")) : answer;
    }

    private String parts() {
        return fields.entrySet().stream()
                .map(field -> "--%s\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                        .formatted(BOUNDARY, field.getKey(), field.getValue()))
                .collect(Collectors.joining("", "", "--" + BOUNDARY + "--\r\n"));
    }

    private static List<Button> of(
            Answer page, String selector, Map<String, String> typed, Function<Element, Map<String, String>> own) {
        Element html = Jsoup.parse(new String(page.response().body(), StandardCharsets.UTF_8));
        return html.select("form:has([name=jakarta.faces.ViewState]) " + selector).stream()
                .map(element -> {
                    FormElement form = (FormElement) element.closest("form");
                    Map<String, String> fields = new HashMap<>();
                    form.formData().forEach(field -> fields.put(field.key(), field.value()));
                    form.select("input[name]:not([type=radio]), textarea[name], select[name]")
                            .forEach(input -> {
                                String text = typed.get(input.attr("name").replaceAll(".*:|_h?input$", ""));
                                if (text != null) {
                                    fields.put(input.attr("name"), text);
                                }
                            });
                    fields.put("primefaces.nonce", html.select("script[nonce]").attr("nonce"));
                    fields.putAll(own.apply(element));
                    form.select("input[type=file]").forEach(input -> fields.remove(input.attr("name")));
                    return new Button(
                            element.id(),
                            form.attr("action"),
                            fields,
                            form.attr("enctype").startsWith("multipart"));
                })
                .toList();
    }
}
