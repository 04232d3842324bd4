package org.kartotek.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.TypeToken;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.beans.Introspector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kartotek.web.frame.MessageMap;

/** Holds the product's pages against its beans. */
class PageExpressionsTest {
    private static final int MISSPELLINGS = 30;
    private static final Pattern EXPRESSION = Pattern.compile("#\\{[^}]*}");
    private static final Pattern TEXT_OR_MEMBER = Pattern.compile("'[^']*'|\\.[a-z]\\w*");
    private static final Map<String, TypeToken<?>> BEANS = new HashMap<>(Map.of(
            "facesContext", TypeToken.of(FacesContext.class),
            "view", TypeToken.of(UIViewRoot.class),
            "component", TypeToken.of(UIComponent.class),
            "request", TypeToken.of(HttpServletRequest.class),
            "param", new TypeToken<Map<String, String>>() {},
            "requestScope", new TypeToken<Map<String, Object>>() {},
            "resource", new TypeToken<Map<String, String>>() {}));

    private static Map<String, String> pages;
    private static Set<String> wordsInJavaStrings;
    private static Set<String> messageKeys;

    private record Member(String file, int end) {}

    @BeforeAll
    static void readTheProduct() throws IOException {
        pages = read("webapp", ".xhtml");
        wordsInJavaStrings = read("src/main/java", ".java").values().stream()
                .flatMap(source -> matches("\"[^\"\n]*\"", source))
                .flatMap(string -> matches("\\w+", string))
                .collect(Collectors.toSet());
        messageKeys = read("src/main/resources/org/kartotek/messages", ".properties").values().stream()
                .flatMap(bundle -> matches("(?m)^[^=\n]+", bundle))
                .collect(Collectors.toSet());
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kartotek").stream()
                        .filter(type -> type.isAnnotatedWith(Named.class))
                        .forEach(type -> {
                            String name = type.getAnnotationOfType(Named.class).value();
                            BEANS.put(
                                    name.isEmpty() ? Introspector.decapitalize(type.getSimpleName()) : name,
                                    TypeToken.of(type.reflect()));
                        });
    }

    @Test
    void everyExpressionNamesWhatExists() {
        assertThat(faults(pages)).isEmpty();
    }

    @Test
    void aMisspeltPropertyOrMethodIsFoundWhereverItIs() {
        List<Member> members = new ArrayList<>();
        pages.forEach((file, source) -> EXPRESSION
                .matcher(source)
                .results()
                .forEach(expression -> TEXT_OR_MEMBER
                        .matcher(expression.group())
                        .results()
                        .filter(found -> found.group().startsWith("."))
                        .forEach(found -> members.add(new Member(file, expression.start() + found.end())))));
        Collections.shuffle(members, new Random(1));

        for (Member member : members.subList(0, MISSPELLINGS)) {
            Map<String, String> misspelt = new HashMap<>(pages);
            misspelt.put(
                    member.file(),
                    new StringBuilder(pages.get(member.file()))
                            .insert(member.end(), "Zz")
                            .toString());
            assertThat(faults(misspelt))
                    .as("%s", member)
                    .anyMatch(fault -> fault.startsWith(member.file()) && fault.contains("Zz"));
        }
    }

    private static Set<String> faults(Map<String, String> sources) {
        return PageCheck.faults(sources, BEANS, PageExpressionsTest::isKnownKey);
    }

    /** A map's keys are not in its type. The nearest check is that the product spells the key somewhere. */
    private static boolean isKnownKey(Class<?> map, String key) {
        if (map == MessageMap.class) {
            return messageKeys.contains(key);
        }
        return wordsInJavaStrings.contains(key)
                || pages.values().stream()
                        .anyMatch(page -> page.contains("id=\"" + key + "\"") || page.contains("name=\"" + key + "\""))
                || Files.isRegularFile(Path.of("webapp/resources", key));
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group);
    }

    private static Map<String, String> read(String folder, String ending) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                sources.put(file.toString().substring(folder.length()).replace('\\', '/'), Files.readString(file));
            }
        }
        return sources;
    }
}
