package org.kartotek.api.contacts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Inline;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.contacts.Contact;
import org.kartotek.contacts.ContactService;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.NewCorrespondent;

@Path("contacts")
@ApplicationScoped
public class ContactResource extends ApiResource {

    public record ContactJson(
            @Schema(description = "For the filter contact, of records and cases")
            String key,

            String name,
            @Nullable String email,
            @Nullable String address,

            @Schema(description = "Masked in lists") @Nullable
            String identifier,

            long records,
            long cases) {
        static ContactJson listed(Contact contact) {
            return of(contact, contact.details().masked());
        }

        static ContactJson of(Contact contact, Correspondent shown) {
            return new ContactJson(
                    contact.key(),
                    shown.name(),
                    Input.blankToNull(shown.email()),
                    Input.blankToNull(shown.address()),
                    Input.blankToNull(shown.identifier()),
                    contact.records(),
                    contact.cases());
        }
    }

    public record WholeContactJson(
            @Inline ContactJson contact,

            @Schema(description = "Each way in which it is written, newest first")
            List<CorrespondentJson> spellings) {}

    @Inject
    private ContactService contacts;

    @GET
    @Operation(summary = "Those whom the caller has met in what they can read. Each word of q must begin one of theirs")
    @QueryParameters("q")
    public ListAnswer<ContactJson> listContacts() {
        return list(paging -> contacts.list(caller(), parameter("q"), paging), ContactJson.class, ContactJson::listed);
    }

    @GET
    @Path("{key}")
    @Operation(summary = "Read a contact, with its whole identifier")
    public WholeContactJson getContact(@PathParam("key") String key) {
        ContactService.WholeContact found = contacts.get(caller(), key);
        return new WholeContactJson(
                ContactJson.of(found.contact(), found.contact().details()), CorrespondentJson.of(found.spellings()));
    }

    @POST
    @Path("duplicates")
    @Operation(summary = "Other contacts with this name or e-mail address, if it would be a new one. Stores nothing")
    public ListAnswer<ContactJson> listDuplicates(NewCorrespondent correspondent) {
        return list(
                PagedSource.inOrder(contacts.findDuplicates(caller(), correspondent)),
                ContactJson.class,
                ContactJson::listed);
    }
}
