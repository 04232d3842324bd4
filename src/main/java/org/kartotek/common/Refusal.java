package org.kartotek.common;

import jakarta.ejb.ApplicationException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.holds.HeldCall;

/** Thrown when a request will not be carried out. It has a stable code for programs and a message for people. */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {
    public enum Kind {
        UNAUTHENTICATED,
        NOT_FOUND,
        FORBIDDEN,
        INVALID,
        CONFLICT,
        STALE,
        TOO_LARGE,
        THROTTLED,
        NO_ROOM,
        HELD
    }

    private final Kind kind;
    private final String code;
    private @Nullable String field;
    private @Nullable Party remedy;
    private transient @Nullable HeldCall heldCall;
    private List<Refusal> others = List.of();

    /**
     * The message is the text of {@code refusal.KEY}. The code is the key up to its first dot, so that one code can
     * have several wordings.
     */
    public Refusal(Kind kind, String key, @Nullable Object... arguments) {
        super(Messages.text("refusal." + key, arguments), null, false, false);
        this.kind = kind;
        this.code = key.contains(".") ? key.substring(0, key.indexOf('.')) : key;
    }

    /** The message takes no arguments, so that what is absent and what is hidden cannot be told apart. */
    public static Refusal notFound(String what) {
        return new Refusal(Kind.NOT_FOUND, "not_found." + what);
    }

    public static Refusal unauthenticated() {
        return new Refusal(Kind.UNAUTHENTICATED, "unauthenticated");
    }

    public static Refusal diskFull() {
        return new Refusal(Kind.NO_ROOM, "disk_full");
    }

    /** Rolls back a change that must wait for a second person. Pages and routes then store the call. */
    public static Refusal held(HeldCall call) {
        Refusal refusal = new Refusal(Kind.HELD, "second_person_required");
        refusal.heldCall = call;
        return refusal;
    }

    public static Refusal forbidden(String key, @Nullable Object... arguments) {
        return new Refusal(Kind.FORBIDDEN, key, arguments);
    }

    public static Refusal conflict(String key, @Nullable Object... arguments) {
        return new Refusal(Kind.CONFLICT, key, arguments);
    }

    public static Refusal invalid(String field, String key, @Nullable Object... arguments) {
        return new Refusal(Kind.INVALID, key, arguments).atField(field);
    }

    public Refusal atField(String field) {
        this.field = field;
        return this;
    }

    /** Names a party whose addition to the restriction would let the request through. */
    public Refusal remedy(Party party) {
        this.remedy = party;
        return this;
    }

    public Refusal withOthers(List<Refusal> later) {
        this.others = List.copyOf(later);
        return this;
    }

    /** Returns this refusal and those of the other fields that were checked with it. */
    public List<Refusal> all() {
        return Stream.concat(Stream.of(this), others.stream()).toList();
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return Objects.requireNonNull(getMessage());
    }

    public @Nullable String field() {
        return field;
    }

    public @Nullable Party remedy() {
        return remedy;
    }

    public Optional<HeldCall> heldCall() {
        return Optional.ofNullable(heldCall);
    }
}
