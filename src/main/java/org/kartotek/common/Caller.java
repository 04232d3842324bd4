package org.kartotek.common;

/** The signed-in user on whose behalf a service works. Services look up their standing afresh on each call. */
public record Caller(String username) {}
