package org.kartotek.identity.strength;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordStrengthTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "password",
                "12345678",
                "qwertyuiop",
                "P@ssw0rd1",
                "aaaaaaaaaaaa",
                "adgangskode",
                "Adgangskode123",
                "Sommer2026!",
                "Vinterferie2027",
                "Efterår2027!!",
                "K0benhavn1",
                "koebenhavn",
                "jegelskerdig",
                "rødgrødmedfløde",
                "Velkommen1234!",
                "24121985",
                "asdfghjklæø",
                "Vilhelmine Quistorff",
                "quistorff1985",
                "vilhelminequistorff1",
                "vqu.byraad"
            })
    void refusesCommonPasswordsAndTheUsersOwnNames(String password) {
        assertThat(isGuessable(password)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lygte vafler tromle ispind", "plum-anchor-violin", "r8#Tq2!xZp", "mågeTræsko47fyrtårn"})
    void takesOthers(String password) {
        assertThat(isGuessable(password)).isFalse();
    }

    @Test
    void aNameCountsOnlyAgainstItsOwner() {
        assertThat(PasswordStrength.isGuessable("vilhelminequistorff1", "bo", "Bo Berg"))
                .isFalse();
    }

    @Test
    void aLongPasswordIsJudgedByItsBeginning() {
        assertThat(isGuessable("password".repeat(32))).isTrue();
        assertThat(isGuessable("a".repeat(32) + "plum-anchor-violin")).isTrue();
        assertThat(isGuessable("plum-anchor-violin" + "a".repeat(238))).isFalse();
    }

    private static boolean isGuessable(String password) {
        return PasswordStrength.isGuessable(password, "vqu.byraad", "Vilhelmine Quistorff");
    }
}
