package org.kartotek.web.contacts;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.contacts.Contact;
import org.kartotek.contacts.ContactService;
import org.kartotek.http.CurrentCaller;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

@Named
@RequestScoped
public class ContactList {

    @Inject
    private ContactService contacts;

    @Inject
    private CurrentCaller caller;

    private String words = "";
    private ListPosition listing;
    private List<Contact> rows = List.of();

    @ViewAction
    public void load() {
        words = Input.shortened(Objects.toString(Navigation.parameter("q"), ""), Limits.NAME);
        listing = new ListPosition("/contacts/list", words.isEmpty() ? Map.of() : Map.of("q", words));
        rows = listing.show(paging -> contacts.list(caller.get(), words, paging));
    }

    public String getWords() {
        return words;
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<Contact> getRows() {
        return rows;
    }
}
