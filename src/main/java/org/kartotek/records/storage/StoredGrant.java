package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.Right;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.records.model.DatedGrant;

/** A share, or the right that a former responsible keeps. It is ended, never deleted. */
@Entity
@Table(name = "record_grant")
public class StoredGrant {
    @Id
    private long id;

    @Column(name = "record_id")
    private long recordId;

    @Enumerated(EnumType.STRING)
    private Reason reason;

    private String party;

    @Enumerated(EnumType.STRING)
    private Right granted;

    @Column(name = "made_by")
    private String madeBy;

    @Column(name = "made_at")
    private long madeAt;

    private String message;

    @Nullable
    LocalDate deadline;

    private long began;
    private @Nullable Long ended;

    @Column(name = "ends_at")
    private @Nullable Long endsAt;

    @Column(name = "end_changed")
    private @Nullable Boolean endChanged;

    private @Nullable Boolean expired;

    protected StoredGrant() {}

    StoredGrant(
            long recordId,
            Reason reason,
            Party party,
            Right right,
            Grant.Origin origin,
            String message,
            long sequence) {
        this.id = origin.id();
        this.recordId = recordId;
        this.reason = reason;
        this.party = party.toString();
        this.granted = right;
        this.madeBy = origin.by();
        this.madeAt = origin.at().toEpochMilli();
        this.message = message;
        this.began = sequence;
    }

    public long recordId() {
        return recordId;
    }

    public Grant.Origin origin() {
        return new Grant.Origin(id, madeBy, Instant.ofEpochMilli(madeAt));
    }

    public Grant grant() {
        return new Grant(reason, Party.of(party), granted, origin());
    }

    /** Empty for a former responsible, which is not a share. */
    public Optional<Channel> channel() {
        return Channel.of(reason);
    }

    public String message() {
        return message;
    }

    public boolean isLive() {
        return ended == null;
    }

    long began() {
        return began;
    }

    /** Dates a grant that a job stored beforehand. */
    void beginWith(JobEffect effect) {
        madeAt = effect.at().toEpochMilli();
        began = effect.sequence();
    }

    /** The right to read that a former responsible keeps. */
    static StoredGrant ofFormerResponsible(long recordId, Party former, Grant.Origin origin, long sequence) {
        return new StoredGrant(recordId, Reason.FORMER_RESPONSIBLE, former, Right.READ, origin, "", sequence);
    }

    boolean isOfFormerResponsible(Party former) {
        return isLive() && reason == Reason.FORMER_RESPONSIBLE && party.equals(former.toString());
    }

    void withdraw(long sequence) {
        ended = sequence;
    }

    /** Returns the former right, for the caller to store. */
    PastRight changeRight(Right right, long sequence) {
        PastRight past = beginAnew(sequence);
        granted = right;
        return past;
    }

    /** Returns the former state, for the caller to store. */
    PastRight changeEnd(@Nullable Instant until, long sequence) {
        PastRight past = beginAnew(sequence);
        setUntil(until);
        endChanged = true;
        return past;
    }

    void setUntil(@Nullable Instant until) {
        endsAt = until == null ? null : until.toEpochMilli();
    }

    void expire(long sequence) {
        ended = sequence;
        expired = true;
    }

    /** When the share ends by itself, or was set to. */
    public @Nullable Instant until() {
        return endsAt == null ? null : Instant.ofEpochMilli(endsAt);
    }

    /** Whether it has reached its end, as opposed to being in force or withdrawn. */
    public boolean hasExpired() {
        return Boolean.TRUE.equals(expired);
    }

    /** Whether it can have earlier states, as {@link PastRight}s. */
    public boolean mayHavePast() {
        return reason == Reason.SUPPLEMENTARY || Boolean.TRUE.equals(endChanged);
    }

    public DatedGrant dated() {
        return new DatedGrant(grant(), began, ended == null ? DatedGrant.NOT_ENDED : ended, until());
    }

    public @Nullable LocalDate deadline() {
        return deadline;
    }

    /** Only a request has a deadline. */
    public void setDeadline(@Nullable LocalDate date) {
        deadline = date;
    }

    private PastRight beginAnew(long sequence) {
        PastRight past = new PastRight(id, granted, endsAt, began, sequence);
        began = sequence;
        return past;
    }
}
