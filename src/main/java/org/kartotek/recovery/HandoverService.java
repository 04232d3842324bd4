package org.kartotek.recovery;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.Caller;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.plans.Planner;
import org.kartotek.records.storage.RecordRepository;

/** Moves a leaver's records and cases to a successor. It lifts no restriction, so a record or case that the successor could not open stays with the leaver. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class HandoverService {
    /** A record or case that stays with the leaver, and the reason in words. */
    public record NotMoved(boolean isCase, long id, String number, String reason) {}

    public record Result(long records, long cases, List<NotMoved> left) {}

    @Inject
    AccessGuard guard;

    @Inject
    RecordRepository repository;

    @Inject
    NoticeWriter notices;

    @Inject
    ChangeLog log;

    /** An administrator moves all that the leaver holds. A leaver moves, and is told about, only what they can open. */
    public Planner<Result> planner(Caller caller, String username, Handover handover) {
        return new HandoverPlanner(caller, username, handover, this);
    }
}
