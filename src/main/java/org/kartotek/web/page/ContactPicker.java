package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.component.UIComponent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Paging;
import org.kartotek.contacts.Contact;
import org.kartotek.contacts.ContactService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.correspondents.Correspondent;

/** Suggests the user's contacts as they type. A field's value is a contact's key. */
@Named
@RequestScoped
public class ContactPicker extends Picker {

    private static final int SUGGESTIONS = 8;

    @Inject
    private ContactService contacts;

    @Inject
    private CurrentCaller caller;

    private final Map<String, String> labels = new HashMap<>();

    public List<String> suggest(String typed) {
        List<Contact> found = contacts.list(
                        caller.get(), Input.shortened(typed, Limits.NAME), Paging.first(SUGGESTIONS))
                .items();
        found.forEach(contact -> labels.put(contact.key(), contact.details().label()));
        return found.stream().map(Contact::key).toList();
    }

    /** Is empty for typed text, and for the key of someone whom the user has not met. */
    public Optional<Correspondent> picked(String value) {
        return Correspondent.isKey(value)
                ? contacts.find(caller.get(), value)
                        .map(found -> found.contact().details())
                : Optional.empty();
    }

    @Override
    protected List<String> matches(UIComponent field, String submitted) {
        return Correspondent.isKey(submitted) ? List.of(submitted) : suggest(submitted);
    }

    @Override
    protected String labelOf(String value) {
        return labels.computeIfAbsent(
                value, key -> picked(key).map(Correspondent::label).orElse(key));
    }

    @Override
    protected String noMatchKey() {
        return "unknown_contact";
    }
}
