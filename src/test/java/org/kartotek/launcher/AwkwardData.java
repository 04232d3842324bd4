package org.kartotek.launcher;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.support.Client;
import org.kartotek.support.Town;

/** Random people and records, with texts that spreadsheets and parsers tend to alter. */
final class AwkwardData {
    private static final List<String> PIECES = List.of(
            "=1+1",
            "'-x",
            "@",
            "007",
            "1.10",
            "1E+11",
            "#N/A",
            "31/01/2024",
            "\"",
            "\\\"",
            "\\",
            ",",
            ";",
            "|",
            "\t",
            "\n",
            " ",
            "\u00A0",
            "æøå",
            "Дом",
            "👩‍💻",
            "_x0041_",
            "\u001B",
            "<b>",
            "&amp;",
            "title",
            "sep=;");

    private AwkwardData() {}

    static void addTo(Town town, Random random) {
        addPeople(town, random);
        addRecords(town, random);
    }

    private static void addPeople(Town town, Random random) {
        for (int number = 0; number < 6; number++) {
            town.admin()
                    .put(
                            "/units/u" + number + "~",
                            Map.of(
                                    "name",
                                    text(random),
                                    "parent",
                                    number == 0 ? "hr~" : "u" + random.nextInt(number) + "~"))
                    .is(201);
            town.admin()
                    .put(
                            "/users/p" + number + "~",
                            Map.of(
                                    "name",
                                    text(random),
                                    "email",
                                    number + "@example.org",
                                    "units",
                                    List.of("u" + number + "~", "it~"),
                                    "active",
                                    random.nextBoolean(),
                                    "limited",
                                    random.nextBoolean(),
                                    "roles",
                                    random.nextBoolean() ? List.of("auditor") : List.of()))
                    .is(201);
            town.admin()
                    .put(
                            "/" + one(random, "team", "group") + "s/s" + number + "~",
                            Map.of(
                                    "name",
                                    text(random),
                                    "authority",
                                    "town~",
                                    "members",
                                    List.of("anna~", "p" + number + "~")))
                    .is(201);
        }
    }

    private static void addRecords(Town town, Random random) {
        Client anna = town.as("anna");
        town.as("bo").record("{title: 'Stays behind', level: 'all'}");
        List<String> cases = new ArrayList<>();
        for (int number = 0; number < 20; number++) {
            List<String> restriction = one(random, List.of(), List.of("user:anna~"), List.of("unit:hr~", "user:carl~"));
            String record = "/records/"
                    + anna.post(
                                    "/records",
                                    Map.of(
                                            "title",
                                            text(random),
                                            "text",
                                            text(random),
                                            "keywords",
                                            text(random),
                                            "restriction",
                                            restriction,
                                            "level",
                                            one(random, "involved", "unit", "all"),
                                            "type",
                                            one(random, "internal", "inbound"),
                                            "date",
                                            LocalDate.ofEpochDay(random.nextInt(-40_000, 30_000))
                                                    .toString(),
                                            "deadline",
                                            LocalDate.ofEpochDay(random.nextInt(30_000))
                                                    .toString()))
                            .is(201)
                            .id();
            if (restriction.isEmpty() && random.nextBoolean()) {
                anna.share(record, "participant", one(random, "user:carl~", "team:project~", "unit:u3~"));
            }
            if (number % 7 == 0) {
                cases.add(anna.post("/cases", Map.of("title", text(random), "restriction", restriction))
                        .is(201)
                        .id());
            }
            if (number % 7 == 0 || random.nextBoolean()) {
                anna.patch(
                                record,
                                Map.of(
                                        "case",
                                        cases.getLast(),
                                        "inheritCaseRestriction",
                                        random.nextBoolean(),
                                        "status",
                                        one(random, "open", "closed")))
                        .is(200);
            }
        }
        town.admin().patch("/users/bo~?records=stay", "{units: ['it~']}").is(200);
    }

    /** Space around a value is not kept, so none begins or ends with any. */
    private static String text(Random random) {
        return Stream.generate(() -> PIECES.get(random.nextInt(PIECES.size())))
                .limit(random.nextInt(1, 5))
                .collect(Collectors.joining())
                .replaceAll("^[\\s\\h]|[\\s\\h]$", "x");
    }

    @SafeVarargs
    private static <T> T one(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
