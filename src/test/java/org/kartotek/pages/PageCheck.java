package org.kartotek.pages;

import static org.kartotek.pages.Members.NOTHING;

import com.google.common.reflect.TypeToken;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.pages.ExpressionTypes.Fault;

/** Follows each page through its templates, includes and tag files, and types every expression on the way. */
final class PageCheck {
    private static final String FACELETS = "jakarta.faces.facelets";
    private static final String OWN_TAGS = "kartotek";
    private static final Pattern INPUTS = Pattern.compile(
            "input[A-Z]\\w+|select(One|Many|Boolean)\\w+|password|autoComplete|textEditor|datePicker|viewParam");

    private final Map<String, Markup> files = new HashMap<>();
    private final Map<String, TypeToken<?>> beans;
    private final BiPredicate<Class<?>, String> knownKeys;
    private final Set<String> givenSomewhere = new HashSet<>();
    private final Set<Markup> reached = new HashSet<>();
    private final Set<String> faults = new TreeSet<>();

    private PageCheck(Map<String, TypeToken<?>> beans, BiPredicate<Class<?>, String> knownKeys) {
        this.beans = beans;
        this.knownKeys = knownKeys;
    }

    /** The sources are by their paths in the war. A tag's file has the tag's name. */
    static Set<String> faults(
            Map<String, String> sources, Map<String, TypeToken<?>> beans, BiPredicate<Class<?>, String> knownKeys) {
        PageCheck check = new PageCheck(beans, knownKeys);
        sources.forEach((path, source) -> check.files.put(path, Markup.parse(path, source)));
        check.elements().forEach(check::noteGivenNames);
        check.files.forEach((path, root) -> {
            if (isPage(path)) {
                check.visit(root, Scope.ofPage());
            }
        });
        // A fault hides what depends on it, so this would only repeat it.
        if (check.faults.isEmpty()) {
            check.elements()
                    .filter(element -> element.expressions().findAny().isPresent() && !check.reached.contains(element))
                    .forEach(element -> check.faults.add(element.place() + ": no page shows this, so it has no types"));
        }
        return check.faults;
    }

    private static boolean isPage(String path) {
        return !path.startsWith("/WEB-INF/") || path.startsWith("/WEB-INF/errors/");
    }

    private Stream<Markup> elements() {
        return files.values().stream().flatMap(Markup::withDescendants);
    }

    private void noteGivenNames(Markup element) {
        if (element.namespace.equals(OWN_TAGS)) {
            givenSomewhere.addAll(element.attributes.keySet());
        } else if (element.is(FACELETS, "param")) {
            givenSomewhere.add(element.attributes.get("name"));
        }
    }

    private void visit(Markup element, Scope scope) {
        reached.add(element);
        try {
            if (element.is(OWN_TAGS, "markup")) {
                visitComponent(element, scope);
            } else if (element.namespace.equals(OWN_TAGS)) {
                visitTag(element, scope);
            } else if (element.namespace.equals(FACELETS)) {
                visitFacelets(element, scope);
            } else {
                visitComponent(element, scope);
            }
        } catch (Fault fault) {
            faults.add(element.place() + ": " + fault.getMessage());
        }
    }

    private void visitFacelets(Markup element, Scope scope) {
        switch (element.name) {
            case "param" -> scope.setParam(element.attributes.get("name"), attribute(element, "value", scope));
            case "include" -> {
                Scope included = scope.inInclude();
                visitContent(element, included);
                visit(file(element.attributes.get("src")), included);
            }
            case "composition", "decorate" -> visitComposition(element, scope);
            case "insert" -> visitInsert(element, scope);
            default -> visitComponent(element, scope);
        }
    }

    /** A page's own definitions come first, and so win over those of its templates. */
    private void visitComposition(Markup element, Scope scope) {
        String template = element.attributes.get("template");
        if (template == null) {
            visitContent(element, scope);
            return;
        }
        for (Markup child : element.children) {
            if (child.is(FACELETS, "define")) {
                scope.defines().putIfAbsent(child.attributes.get("name"), child);
            } else if (child.is(FACELETS, "param")) {
                visit(child, scope);
            }
        }
        visit(file(template), scope);
    }

    private void visitInsert(Markup element, Scope scope) {
        String name = element.attributes.get("name");
        if (name == null && scope.body() != null) {
            visitContent(scope.body().tag(), scope.inBody());
        } else if (scope.defines().containsKey(name)) {
            visit(scope.defines().get(name), scope);
        } else {
            visitContent(element, scope);
        }
    }

    private void visitTag(Markup element, Scope scope) {
        Map<String, TypeToken<?>> given = new HashMap<>();
        element.attributes.keySet().forEach(name -> given.put(name, attribute(element, name, scope)));
        visit(file("/WEB-INF/tags/" + element.name + ".xhtml"), scope.inTag(element, given));
    }

    private void visitComponent(Markup element, Scope scope) {
        String condition = element.attributes.getOrDefault("test", element.attributes.getOrDefault("rendered", ""));
        if (Markup.isExpression(condition)
                && quoting(condition, () -> types(element, scope).needsWhatIsUnset(condition))) {
            // Only showing the attribute itself is sound with any type. The rest waits for a use that gives it.
            String itself = condition.replace("not empty ", "");
            element.withDescendants()
                    .filter(inner -> inner.expressions().allMatch(itself::equals))
                    .forEach(reached::add);
            return;
        }
        String variable = element.attributes.get("var");
        Scope inside = variable == null ? scope : scope.inLoop(variable, loopVariable(element, scope));
        element.attributes.keySet().forEach(name -> attribute(element, name, isLoopSource(name) ? scope : inside));
        visitContent(element, inside);
    }

    private static boolean isLoopSource(String attribute) {
        return attribute.equals("value") || attribute.equals("items");
    }

    private TypeToken<?> loopVariable(Markup element, Scope scope) {
        return Stream.of("completeMethod", "items", "value")
                .filter(element.attributes::containsKey)
                .findFirst()
                .flatMap(source -> Members.element(attribute(element, source, scope)))
                .orElseThrow(() -> new Fault("the check cannot type the variable " + element.attributes.get("var")));
    }

    private void visitContent(Markup element, Scope scope) {
        element.children.forEach(child -> visit(child, scope));
        String text = element.text.toString();
        quoting(text, () -> types(element, scope).ofValue(text));
    }

    private TypeToken<?> attribute(Markup element, String name, Scope scope) {
        String value = element.attributes.get(name);
        if (!Markup.isExpression(value)) {
            return ExpressionTypes.TEXT;
        }
        ExpressionTypes types = types(element, scope);
        boolean component = !element.namespace.equals(OWN_TAGS) && !element.namespace.endsWith("/xhtml");
        return quoting(value, () -> switch (component ? name : "") {
            case "action" -> types.ofMethod(value, List.of(), false);
            case "actionListener", "listener", "valueChangeListener" -> types.ofMethod(value, List.of(), true);
            case "completeMethod" -> types.ofMethod(value, List.of(String.class), false);
            case "value" -> INPUTS.matcher(element.name).matches() ? types.ofInput(value) : types.ofValue(value);
            default -> types.ofValue(value);
        });
    }

    private ExpressionTypes types(Markup element, Scope scope) {
        return new ExpressionTypes(
                name -> scope.find(name)
                        .or(() -> Optional.ofNullable(beans.get(name)))
                        .orElseGet(() -> unset(element, name)),
                knownKeys);
    }

    /** A tag or template may read a name that only some of its users give it. */
    private TypeToken<?> unset(Markup element, String name) {
        if (isPage(element.file) || !givenSomewhere.contains(name)) {
            throw new Fault("nothing here is called " + name);
        }
        return NOTHING;
    }

    private Markup file(String path) {
        if (!files.containsKey(path)) {
            throw new Fault("there is no file " + path);
        }
        return files.get(path);
    }

    private static <T> T quoting(String expression, Supplier<T> check) {
        try {
            return check.get();
        } catch (Fault fault) {
            throw new Fault(fault.getMessage() + ", in " + expression.strip());
        }
    }
}
