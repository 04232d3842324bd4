package org.kartotek.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Messages;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.storage.RecordRepository;

/** Puts a change that has yet to be made into the words of the audit trail, without any record's or case's content. */
@ApplicationScoped
public class ChangeWording {

    @Inject
    private RecordRepository repository;

    public record Line(Action action, LogTarget target, List<Differences.Difference> differences) {}

    public List<String> inWords(Organisation organisation, List<Line> lines) {
        TrailWording wording = new TrailWording(
                organisation,
                repository,
                lines.stream().flatMap(line -> Stream.ofNullable(line.target().caseId())),
                lines.stream().flatMap(line -> line.differences().stream()));
        return lines.stream().map(line -> inWords(organisation, wording, line)).toList();
    }

    private static String inWords(Organisation organisation, TrailWording wording, Line line) {
        LogTarget target = line.target();
        boolean isOfPeople = target.recordId() == null && target.caseId() == null;
        String details = line.differences().stream()
                .map(difference -> wording.detail(difference, isOfPeople).text())
                .collect(Collectors.joining("; "));
        String subject = subject(organisation, wording, target);
        return Messages.label(line.action())
                + (subject.isEmpty() ? "" : ": " + subject)
                + (details.isEmpty() ? "" : " (" + details + ")");
    }

    /** A user is shown with their username, since a new account can be given anybody's name. */
    private static String subject(Organisation organisation, TrailWording wording, LogTarget target) {
        if (target.recordId() != null) {
            return Messages.text("record.numbered", target.recordId().toString());
        }
        if (target.caseId() != null) {
            return Messages.text("record.onCase", wording.caseNumber(target.caseId()));
        }
        if (target.subject() == null) {
            return "";
        }
        Party party = Party.of(target.subject());
        String name = organisation.name(party);
        return name.equals(party.key()) ? name : name + " [" + party.key() + "]";
    }
}
