package org.kartotek.organisation.deputies;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.SaveResult;
import org.kartotek.organisation.StoredDeputyPeriod;
import org.kartotek.organisation.User;
import org.kartotek.organisation.notices.NoticeWriter;

/** Lists, names and removes a user's deputies. Only that user and administrators may. */
@Stateless
public class DeputyService {
    public record Period(
            NamedParty user,
            NamedParty deputy,
            Instant from,
            @Nullable Instant until,
            boolean acting) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private DeputyPeriodWriter periodWriter;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    /** Lists the present and coming periods in which the user has a deputy or is one. */
    @Reads
    public List<Period> list(Caller caller, String username) {
        Organisation organisation = organisations.current();
        organisation.requireSelfOrAdministrator(organisation.requireActor(caller), username);
        return loadUnended(username).stream().map(this::view).toList();
    }

    /** Replaces any present or coming period of the same two people. */
    @Writes
    public SaveResult<Period> put(Caller caller, String username, String deputy, NewDeputyPeriod period) {
        Organisation organisation = organisations.draft();
        User actor = organisation.requireActor(caller);
        User owner = organisation.requireSelfOrAdministrator(actor, username);
        if (!owner.equals(actor) && deputy.equals(actor.username())) {
            throw Refusal.forbidden("names_self").atField("deputy");
        }
        period.refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        Party named = errors.value(() -> requireDeputy(organisation, owner, deputy), owner.party());
        Instant now = log.change().at();
        Parameters givenFrom = asParameter(period.from());
        Parameters givenUntil = asParameter(period.until());
        Instant from = errors.value(
                () -> givenFrom.moment("from").filter(now::isBefore).orElse(now), now);
        Instant until = errors.value(() -> readEnd(givenUntil, from), Optional.<Instant>empty())
                .orElse(null);
        errors.finish();

        if (organisation.isDeactivated(named)) {
            throw Refusal.conflict("inactive_user", organisation.name(named)).atField("deputy");
        }
        Optional<StoredDeputyPeriod> earlier = find(username, deputy);
        earlier.ifPresent(row -> periodWriter.end(actor.username(), row));
        StoredDeputyPeriod row =
                new StoredDeputyPeriod(log.change().nextNumber("deputy"), username, deputy, from, until);
        entities.persist(row);
        periodWriter.log(
                actor.username(),
                Action.DEPUTY_NAMED,
                row,
                new Differences().set("from", from).set("until", until));
        if (from.equals(now)) {
            periodWriter.begin(actor.username(), row);
        }
        notices.send(
                deputy,
                NoticeWriter.Topic.DEPUTY,
                actor.username(),
                owner.party().toString());
        if (!owner.equals(actor)) {
            notices.send(username, NoticeWriter.Topic.DEPUTY_NAMED, actor.username(), named.toString());
        }
        return new SaveResult<>(
                view(row), earlier.isPresent() ? SaveResult.Outcome.UPDATED : SaveResult.Outcome.CREATED);
    }

    @Writes
    public void remove(Caller caller, String username, String deputy) {
        Organisation organisation = organisations.draft();
        organisation.requireSelfOrAdministrator(organisation.requireActor(caller), username);
        periodWriter.end(caller.username(), find(username, deputy).orElseThrow(() -> Refusal.notFound("deputy")));
    }

    private static Party requireDeputy(Organisation organisation, User owner, String deputy) {
        Party named = organisation.requireParty(
                "deputy", deputy.isEmpty() ? "" : "user:" + deputy, Objects.toString(owner.authority(), ""));
        if (named.equals(owner.party())) {
            throw Refusal.invalid("deputy", "invalid_value.ownDeputy");
        }
        return named;
    }

    /** A period's times are written in the same way as a report's. */
    private static Parameters asParameter(Value<String> time) {
        return Parameters.of(List.of(time.name()), name -> time.text());
    }

    private static Optional<Instant> readEnd(Parameters times, Instant from) {
        Optional<Instant> until = times.momentOrDaysEnd("until");
        if (until.isPresent() && !until.get().isAfter(from)) {
            throw Refusal.invalid("until", "invalid_value.until");
        }
        return until;
    }

    private Optional<StoredDeputyPeriod> find(String username, String deputy) {
        return loadUnended(username).stream()
                .filter(row -> row.username().equals(username) && row.deputy().equals(deputy))
                .findFirst();
    }

    private List<StoredDeputyPeriod> loadUnended(String username) {
        return entities.createQuery(
                        "SELECT d FROM StoredDeputyPeriod d WHERE (d.username = :name OR d.deputy = :name) AND d.ended IS NULL ORDER BY d.id",
                        StoredDeputyPeriod.class)
                .setParameter("name", username)
                .getResultList();
    }

    private Period view(StoredDeputyPeriod row) {
        Organisation organisation = organisations.current();
        return new Period(
                organisation.named(Party.user(row.username())),
                organisation.named(Party.user(row.deputy())),
                row.from(),
                row.until(),
                row.isActing());
    }
}
