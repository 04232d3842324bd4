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

/** A page's parameters, and the form that edits them. Submitting it only leads to the address that holds them. */
public final class FilterForm implements Serializable {
    private final String path;
    private final List<String> ofRoute;
    private final List<String> names;
    private final Form form = new Form();
    private final Parameters parameters;

    /** Reads the current request. The page's own names, unlike those that its route also takes, are left out of exports. */
    public FilterForm(String path, List<String> ofRoute, String... ofPage) {
        this.path = path;
        this.ofRoute = ofRoute;
        this.names = Stream.concat(ofRoute.stream(), Arrays.stream(ofPage)).toList();
        this.parameters = Parameters.of(names, Navigation::parameter);
        parameters.values().forEach(form::with);
    }

    public void apply() {
        FormErrors errors = new FormErrors();
        if (!errors.unreadable().isEmpty()) {
            errors.show(List.of());
            return;
        }
        Navigation.go(Navigation.address(
                path,
                Parameters.of(
                                names,
                                name -> Boolean.FALSE.equals(form.getValues().get(name)) ? null : form.text(name))
                        .values()));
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

    /** This page's address with these parameters set, given as {@code name=value&name=value}. */
    public String with(String more) {
        Map<String, String> all = new HashMap<>(parameters.values());
        Arrays.stream(more.split("&", -1)).map(pair -> pair.split("=", 2)).forEach(pair -> all.put(pair[0], pair[1]));
        return Navigation.address(path, all);
    }

    /** The address of the route's export, ready for one more parameter. */
    public String export(String route) {
        String query = QueryStrings.write(
                Parameters.of(ofRoute, parameters.values()::get).values());
        return "/export" + route + "?" + (query.isEmpty() ? "" : query + "&");
    }
}
