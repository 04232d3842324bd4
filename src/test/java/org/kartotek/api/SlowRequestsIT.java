package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** A request is let in at its first byte, and may write long after. */
@OnBothDatabases
class SlowRequestsIT {
    /** More than the sockets' buffers hold, so the server has let the request in once this much has been taken. */
    private static final int FILLING = 12 << 20;

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final String id = town.annasRecord("{title: 'Old'}");
    private final String record = "/records/" + id;

    enum Meanwhile {
        NOTHING,
        TOKEN_REVOKED,
        PASSWORD_RESET,
        SIGN_INS_ENDED,
        NEW_PASSWORD_DEMANDED
    }

    @ParameterizedTest
    @EnumSource
    void anEditHoldsOnlyIfItsTokenStillDoes(Meanwhile event) throws IOException {
        Client slow = town.anew("anna");

        int status = send(
                slow,
                "PATCH /api/v1" + record,
                "application/json",
                "{\"title\": \"New\"",
                "}",
                () -> happen(event, slow));

        assertThat(status).isEqualTo(event == Meanwhile.NOTHING ? 200 : 401);
        assertThat(logged("record_edited")).isEqualTo(event == Meanwhile.NOTHING ? 1 : 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"NOTHING", "TOKEN_REVOKED"})
    void anUploadHoldsOnlyIfItsTokenStillDoes(Meanwhile event) throws IOException {
        int status = send(
                anna,
                "POST /api/v1" + record + "/documents",
                "multipart/form-data; boundary=edge",
                "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.bin\"\r\n\r\n\u0001",
                "\r\n--edge--\r\n",
                () -> happen(event, anna));

        assertThat(status).isEqualTo(event == Meanwhile.NOTHING ? 201 : 401);
        assertThat(logged("document_added")).isEqualTo(event == Meanwhile.NOTHING ? 1 : 0);
    }

    @Test
    void anUploadFromAPageDoesNotOutliveAPasswordReset() throws IOException {
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);
        String token = Jsoup.parse(session.page("/home").body())
                .select("input[name=token]")
                .val();

        int status = send(
                session.with("X-Form-Token", token),
                "POST /records/upload?name=a.bin&record=" + id,
                "application/octet-stream",
                "",
                "end",
                () -> happen(Meanwhile.PASSWORD_RESET, session));

        assertThat(status).isEqualTo(401);
        assertThat(logged("document_added")).isZero();
    }

    private void happen(Meanwhile event, Client sender) {
        switch (event) {
            case NOTHING -> sender.get(record).is(200);
            case TOKEN_REVOKED -> sender.delete("/tokens/current").is(204);
            case PASSWORD_RESET ->
                town.admin()
                        .patch("/users/anna~", "{password: 'another-password'}")
                        .is(200);
            case SIGN_INS_ENDED -> town.admin().delete("/users/anna~/tokens").is(204);
            case NEW_PASSWORD_DEMANDED ->
                town.admin().patch("/users/anna~", "{mustChangePassword: true}").is(200);
        }
    }

    private long logged(String action) {
        return town.admin().get("/audit?record=" + id + "&action=" + action).total();
    }

    /** Sends the beginning and the filling, lets something happen, sends the end, and returns the status. */
    private static int send(
            Client client, String request, String type, String beginning, String end, Runnable meanwhile)
            throws IOException {
        StringBuilder head = new StringBuilder(request + " HTTP/1.1\r\n");
        client.with("Host", client.portal().getAuthority())
                .with("Content-Type", type)
                .with("Content-Length", String.valueOf(beginning.length() + FILLING + end.length()))
                .headers()
                .forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        try (Socket socket =
                new Socket(client.portal().getHost(), client.portal().getPort())) {
            socket.setSendBufferSize(1 << 16);
            OutputStream out = socket.getOutputStream();
            out.write((head + "\r\n" + beginning + " ".repeat(FILLING)).getBytes(StandardCharsets.US_ASCII));
            meanwhile.run();
            out.write(end.getBytes(StandardCharsets.US_ASCII));
            String statusLine = new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
            return Integer.parseInt(statusLine.substring("HTTP/1.1 ".length()));
        }
    }
}
