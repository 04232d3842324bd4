package org.kartotek.access;

/** Why a grant exists. */
public enum Reason implements Keyed {
    RESPONSIBLE,
    LEVEL,
    SEND,
    CHAT,
    NOTE,
    REQUEST,
    PARTICIPANT,
    SUPPLEMENTARY,
    FORMER_RESPONSIBLE,
    DEPUTY,
    APPROVAL
}
