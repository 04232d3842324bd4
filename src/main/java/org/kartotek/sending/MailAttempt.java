package org.kartotek.sending;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Input;
import org.kartotek.records.correspondents.NewCorrespondent;

/** How one try to send a mail went. The status is queued if it should be tried again. */
record MailAttempt(DispatchStatus status, @Nullable DispatchProblem problem, String serverAnswer) {

    static final MailAttempt SENT = new MailAttempt(DispatchStatus.SENT, null, "");
    static final MailAttempt INTERRUPTED = new MailAttempt(DispatchStatus.UNKNOWN, DispatchProblem.NO_ANSWER, "");

    static final MailAttempt UNREACHABLE = new MailAttempt(DispatchStatus.QUEUED, DispatchProblem.UNREACHABLE, "");

    /** The code of a refusal begins with 5, and that of a "not now" with 4. */
    private static final Pattern ANSWER = Pattern.compile("(?s)[45][0-9]{2}(\\D.*)?");

    private static final int LONGEST_ANSWER = 450;
    private static final int MOST_CAUSES = 200;

    /** {@code mayHaveLeft} says whether the server may have been given the whole mail. */
    static MailAttempt failed(MessagingException failure, boolean mayHaveLeft) {
        List<String> answers = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .map(cause -> NewCorrespondent.oneLine(Objects.toString(cause.getMessage(), "")))
                .filter(ANSWER.asMatchPredicate())
                .distinct()
                .toList();
        if (answers.isEmpty()) {
            return mayHaveLeft ? INTERRUPTED : UNREACHABLE;
        }
        Address[] refused = failure instanceof SendFailedException sending ? sending.getInvalidAddresses() : null;
        String whom = refused == null || refused.length == 0
                ? ""
                : Stream.of(refused).map(Address::toString).collect(Collectors.joining(", ", "", ": "));
        String answer = Input.shortened(whom + String.join(" ", answers), LONGEST_ANSWER);
        if (answers.stream().noneMatch(text -> text.startsWith("5"))) {
            return new MailAttempt(DispatchStatus.QUEUED, DispatchProblem.DEFERRED, answer);
        }
        return new MailAttempt(
                DispatchStatus.FAILED,
                failure instanceof AuthenticationFailedException ? DispatchProblem.SIGN_IN : DispatchProblem.REFUSED,
                answer);
    }
}
