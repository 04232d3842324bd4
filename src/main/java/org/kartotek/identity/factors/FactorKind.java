package org.kartotek.identity.factors;

import org.kartotek.access.Keyed;

public enum FactorKind implements Keyed {
    AUTHENTICATOR,
    PASSKEY
}
