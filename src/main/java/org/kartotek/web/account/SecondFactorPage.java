package org.kartotek.web.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.PasskeySites;
import org.kartotek.http.Sessions;
import org.kartotek.identity.SignInService;
import org.kartotek.identity.enrolment.EnrolmentService;
import org.kartotek.identity.enrolment.NewFactor;
import org.kartotek.identity.enrolment.ProofService;
import org.kartotek.identity.enrolment.Proven;
import org.kartotek.identity.enrolment.SecondFactorService;
import org.kartotek.identity.factors.AuthenticatorKey;
import org.kartotek.identity.factors.FactorProof;
import org.kartotek.identity.factors.PasskeySite;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Makes one change to the user's own second factors, after asking for proof again. */
@Named
@ViewScoped
public class SecondFactorPage implements Serializable {
    /** What the address's {@code change} asks for. */
    private enum Task implements Keyed {
        AUTHENTICATOR,
        PASSKEY,
        CODES,
        REMOVAL
    }

    private enum Step implements Keyed {
        CHOICE,
        PROOF,
        AUTHENTICATOR,
        PASSKEY,
        CODES
    }

    private static final String OVERVIEW = "/settings/security";

    @Inject
    private SecondFactorService factors;

    @Inject
    private EnrolmentService enrolments;

    @Inject
    private ProofService proofs;

    @Inject
    private SignInService signIns;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form();
    private Task task = Task.AUTHENTICATOR;
    private Step step = Step.CHOICE;
    private PasskeySite site;
    private boolean required;
    private @Nullable FactorPrompt prompt;
    private SecondFactorService.@Nullable FactorView removed;
    private String enrolmentId = "";
    private String key = "";
    private String creationOptions = "";
    private List<String> recoveryCodes = List.of();

    @ViewAction
    public void load() {
        SecondFactorService.Overview overview = factors.overview(caller.get(), username());
        site = PasskeySites.of(Navigation.request());
        required = Objects.requireNonNull(caller.get().proof()).enrolmentOnly();
        prompt = overview.factors().isEmpty() ? null : new FactorPrompt(username(), signIns);
        Optional<Task> asked = Keyed.find(Task.class, Objects.toString(Navigation.parameter("change"), ""));
        if (asked.isPresent() && (asked.get() != Task.PASSKEY || site.allowsPasskeys())) {
            task = asked.get();
            step = Step.PROOF;
            removed = task == Task.REMOVAL ? factors.checkRemoval(caller.get(), username(), Navigation.id()) : null;
        }
    }

    @FormAction
    public void prove() {
        if (step != Step.PROOF) {
            return;
        }
        String password = form.text("currentPassword");
        form.with("currentPassword", "");
        Proven proven = proofs.prove(
                caller.get(), password, prompt == null ? new FactorProof.Code("") : prompt.take(form, signIns));
        switch (task) {
            case AUTHENTICATOR -> {
                EnrolmentService.BegunAuthenticator begun = enrolments.beginAuthenticator(caller.get(), proven);
                enrolmentId = begun.id();
                key = begun.key().text();
                step = Step.AUTHENTICATOR;
            }
            case PASSKEY -> {
                EnrolmentService.BegunPasskey begun =
                        enrolments.beginPasskey(caller.get(), proven, PasskeySites.of(Navigation.request()));
                enrolmentId = begun.id();
                creationOptions = begun.options();
                step = Step.PASSKEY;
            }
            case CODES -> showCodes(factors.renewRecoveryCodes(caller.get(), proven));
            case REMOVAL -> {
                factors.remove(
                        caller.get(), proven, Objects.requireNonNull(removed).id());
                Navigation.redirectAfterSave(OVERVIEW, "factors.removed");
            }
        }
    }

    @FormAction
    public void add() {
        NewFactor given = form.all(NewFactor.class);
        form.with("passkey", "");
        EnrolmentService.Added added = enrolments.finish(caller.get(), username(), enrolmentId, given);
        key = "";
        if (added.recoveryCodes().isEmpty()) {
            Navigation.redirectAfterSave(OVERVIEW, "factors.added");
        } else {
            showCodes(added.recoveryCodes());
        }
    }

    @FormAction
    public void done() {
        recoveryCodes = List.of();
        if (required) {
            Navigation.redirectAfterSave("/home", "factors.added");
        } else {
            Navigation.redirectAfterSave(OVERVIEW, task == Task.CODES ? "factors.codesRenewed" : "factors.added");
        }
    }

    public void signOut() {
        Sessions.end(Navigation.request());
        Navigation.redirect("/signed-out");
    }

    public String getStep() {
        return step.key();
    }

    public String getTitle() {
        if (step == Step.CHOICE) {
            return Messages.text("factors.add");
        }
        return step == Step.CODES ? Messages.text("factors.codes") : Messages.text("factors.task." + task.key());
    }

    /** In groups of four, which are easier to type. */
    public String getKey() {
        return key.replaceAll("(.{4})(?=.)", "$1 ");
    }

    public String getQrCode() {
        return "data:image/svg+xml;base64,"
                + Base64.getEncoder()
                        .encodeToString(
                                new AuthenticatorKey(key).qrCode(username()).getBytes(StandardCharsets.UTF_8));
    }

    /** Empty where passkeys work. */
    public String getWhyNoPasskeys() {
        return site.allowsPasskeys() ? "" : Messages.text("refusal.passkeys_unavailable", site.origin());
    }

    public Form getForm() {
        return form;
    }

    public boolean isRequired() {
        return required;
    }

    public @Nullable FactorPrompt getPrompt() {
        return prompt;
    }

    public SecondFactorService.@Nullable FactorView getRemoved() {
        return removed;
    }

    public String getCreationOptions() {
        return creationOptions;
    }

    public List<String> getRecoveryCodes() {
        return recoveryCodes;
    }

    private void showCodes(List<String> codes) {
        recoveryCodes = codes;
        step = Step.CODES;
    }

    private String username() {
        return caller.get().username();
    }
}
