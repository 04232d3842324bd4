package org.kartotek.web.list;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.input.QueryStrings;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormErrors;
import org.kartotek.web.page.Navigation;

/**
 * The filter of a list or report. Its values come from the address, and submitting it redirects to a new address. The
 * view parameters of Faces would need a tag and a bean property for each name.
 */
public final class FilterForm implements Serializable {
    private final String path;
    private final List<String> routeParameters;
    private final List<String> names;
    private final Form form = new Form();
    private Parameters parameters;

    /** Reads the current request. Exports get the parameters of the API route, but not those of the page alone. */
    public FilterForm(String path, List<String> routeParameters, String... pageParameters) {
        this.path = path;
        this.routeParameters = routeParameters;
        this.names = Stream.concat(routeParameters.stream(), Arrays.stream(pageParameters))
                .toList();
        this.parameters = Parameters.of(names, Navigation::parameter);
        parameters.values().forEach(form::with);
    }

    /** Gives a parameter this value unless the address has one. Exports and links get it too, so that they show the same rows. */
    void assume(String name, String value) {
        Map<String, String> values = new HashMap<>(parameters.values());
        values.putIfAbsent(name, value);
        parameters = new Parameters(values);
    }

    public void apply() {
        FormErrors errors = new FormErrors();
        if (!errors.unreadableFields().isEmpty()) {
            errors.show(List.of());
            return;
        }
        Parameters entered = Parameters.of(names, name -> isUnticked(name) ? null : form.text(name));
        Navigation.redirect(Navigation.address(path, entered.values()));
    }

    public Parameters parameters() {
        return parameters;
    }

    public ListPosition listing() {
        return new ListPosition(path, parameters.values());
    }

    public String getQuery() {
        return QueryStrings.write(parameters.values());
    }

    public Form getForm() {
        return form;
    }

    /** Returns this page's address with more parameters, given as {@code name=value&name=value}. */
    public String with(String more) {
        Map<String, String> all = new HashMap<>(parameters.values());
        Arrays.stream(more.split("&", -1)).map(pair -> pair.split("=", 2)).forEach(pair -> all.put(pair[0], pair[1]));
        return Navigation.address(path, all);
    }

    /** Returns this page's address without a filter. The best-first order and the kind of match go with the words. */
    public String without(String name) {
        Map<String, String> rest = new HashMap<>(parameters.values());
        rest.remove(name);
        if (name.equals("q")) {
            rest.remove("match");
            rest.remove("sort", "relevance");
        }
        return Navigation.address(path, rest);
    }

    /** Returns the address of the route's export, ending in "?" or "&amp;" so that the format can be appended. */
    public String export(String route) {
        String query = QueryStrings.write(
                Parameters.of(routeParameters, parameters.values()::get).values());
        return "/export" + route + "?" + (query.isEmpty() ? "" : query + "&");
    }

    private boolean isUnticked(String name) {
        return Boolean.FALSE.equals(form.getValues().get(name));
    }
}
