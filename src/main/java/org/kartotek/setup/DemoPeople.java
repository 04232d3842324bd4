package org.kartotek.setup;

import java.util.List;
import org.kartotek.organisation.Role;

/** The fictional people of the demo. */
public final class DemoPeople {
    public static final String PASSWORD = "kartotek-demo";

    public record Member(String username, String name, List<String> units, List<Role> roles, boolean limited) {}

    public static final List<Member> MEMBERS = List.of(
            new Member("anna", "Anna Holm", List.of("hr"), List.of(), false),
            new Member("bo", "Bo Lindqvist", List.of("hr"), List.of(), false),
            new Member("carl", "Carl Okafor", List.of("it"), List.of(), false),
            new Member("dina", "Dina Rahimi", List.of("planning"), List.of(), false),
            new Member("erik", "Erik Søndergaard", List.of("payroll"), List.of(), false),
            new Member("fay", "Fay Nowak", List.of("planning", "it"), List.of(), false),
            new Member("gus", "Gus Marchetti", List.of("planning"), List.of(), true),
            new Member("hanne", "Hanne Vestergaard", List.of("secretariat"), List.of(Role.AUDITOR), false),
            new Member("ida", "Ida Bergström", List.of(), List.of(Role.ADMINISTRATOR), false));

    private DemoPeople() {}
}
