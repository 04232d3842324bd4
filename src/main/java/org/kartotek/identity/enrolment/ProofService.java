package org.kartotek.identity.enrolment;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Objects;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Input;
import org.kartotek.identity.SignInService;
import org.kartotek.identity.factors.FactorProof;

/** Asks for proof again, so that an open browser or a token is not enough to change a user's factors. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ProofService {

    @Inject
    private SignInService signIns;

    @Inject
    private SecondFactorService factors;

    public Proven prove(Caller caller, String username, IdentityProof given) {
        factors.requireOwner(caller, username);
        given.refuseUnknownFields();
        return prove(
                caller,
                Objects.toString(given.currentPassword().text(), ""),
                new FactorProof.Code(Objects.toString(given.code().text(), "")));
    }

    public Proven prove(Caller caller, String password, FactorProof secondFactor) {
        if (password.isEmpty()) {
            throw Input.missing("currentPassword");
        }
        return new Proven(signIns.proveAgain(caller, password, secondFactor));
    }
}
