package org.kartotek;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.access.CaseRules;
import org.kartotek.access.RecordRules;
import org.kartotek.access.ShareRules;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;

class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.kartotek");

    @Test
    void theRulesNeedNothingButTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.kartotek.access")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.kartotek.access", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void pagesAndRoutesReachDataOnlyThroughServices() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("web", "api", "http")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "java.sql..", "org.apache.lucene..")
                .orShould()
                .dependOnClassesThat()
                .areAnnotatedWith(Entity.class)
                .orShould()
                .dependOnClassesThat(describe(
                        "are the services' own helpers",
                        type -> type.isAnnotatedWith(ApplicationScoped.class)
                                && !type.getPackageName().matches("org.kartotek.(web|api|http).*")))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(RecordRules.class, CaseRules.class, ShareRules.class)
                .check(PRODUCT);
    }

    @Test
    void everyServiceMethodInATransactionTakesItsPlaceInTheChangeLog() {
        methods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(Stateless.class)
                .and()
                .areDeclaredInClassesThat()
                .areNotAnnotatedWith(TransactionAttribute.class)
                .and()
                .areNotAnnotatedWith(TransactionAttribute.class)
                .should()
                .beAnnotatedWith(Reads.class)
                .orShould()
                .beAnnotatedWith(Writes.class)
                .check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.kartotek." + name + "..").toArray(String[]::new);
    }
}
