package org.kartotek.secondperson;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.audit.Writes;
import org.kartotek.records.plans.BulkPlanner;
import org.kartotek.records.plans.Planner;

class WaysTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.kartotek");

    @Test
    void everyWriteAndEveryChangeToManyIsClassed() {
        Stream<String> writes = PRODUCT.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isAnnotatedWith(Writes.class))
                .map(method -> method.getOwner().getSimpleName() + "." + method.getName());
        assertThat(Ways.all().stream().map(Ways.Way::write))
                .as("second-person.txt")
                .hasSameElementsAs(Stream.concat(writes, planners().map(WaysTest::outerName))
                        .toList());
    }

    @Test
    void whatIsClassedAsHeldIsWhatCanBeKeptForLater() {
        Stream<String> planners = planners()
                .filter(type -> type.getMethods().stream()
                        .anyMatch(method -> method.getName().equals("widening")))
                .map(WaysTest::outerName);
        // The first hands the question on to its step, and the second has a test of its own, since it is made again by
        // hand.
        Set<String> triedApart = Set.of("BulkPlanner", "ImportPlanners");
        assertThat(Ways.held().stream().map(Ways.Way::write))
                .hasSameElementsAs(
                        Stream.concat(HeldCalls.methods().stream(), planners.filter(name -> !triedApart.contains(name)))
                                .toList());
    }

    private static Stream<JavaClass> planners() {
        return PRODUCT.stream()
                .filter(type -> !type.isInterface()
                        && (type.isAssignableTo(Planner.class) || type.isAssignableTo(BulkPlanner.Step.class)));
    }

    private static String outerName(JavaClass type) {
        return type.getName().replaceAll(".*\\.|\\$.*", "");
    }
}
