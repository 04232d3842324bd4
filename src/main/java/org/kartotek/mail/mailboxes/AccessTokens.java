package org.kartotek.mail.mailboxes;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Gets OAuth 2 tokens by client credentials, and keeps each for half its life. */
final class AccessTokens {
    private record Kept(MailboxLogin login, String secret, String token, Instant until) {}

    private static final int TIMEOUT_MILLIS = 15_000;

    private final Map<Long, Kept> byMailbox = new ConcurrentHashMap<>();

    String get(long mailbox, MailboxLogin login, String secret) throws MailboxUnavailable {
        Kept kept = byMailbox.get(mailbox);
        if (kept == null
                || !kept.login.equals(login)
                || !kept.secret.equals(secret)
                || kept.until.isBefore(Instant.now())) {
            AccessToken token = fetch(login, secret);
            kept = new Kept(login, secret, token.getValue(), Instant.now().plusSeconds(token.getLifetime() / 2));
            byMailbox.put(mailbox, kept);
        }
        return kept.token;
    }

    void forget(long mailbox) {
        byMailbox.remove(mailbox);
    }

    private static AccessToken fetch(MailboxLogin login, String secret) throws MailboxUnavailable {
        HTTPRequest request = new TokenRequest(
                        URI.create(login.tokenUrl()),
                        new ClientSecretPost(new ClientID(login.clientId()), new Secret(secret)),
                        new ClientCredentialsGrant(),
                        login.tokenScope().isEmpty() ? null : Scope.parse(login.tokenScope()))
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        try {
            TokenResponse answer = TokenResponse.parse(request.send());
            if (!answer.indicatesSuccess()) {
                throw new MailboxUnavailable(MailboxProblem.TOKEN);
            }
            return answer.toSuccessResponse().getTokens().getAccessToken();
        } catch (IOException | ParseException | IllegalArgumentException failure) {
            throw MailboxUnavailable.of(failure, MailboxProblem.TOKEN);
        }
    }
}
