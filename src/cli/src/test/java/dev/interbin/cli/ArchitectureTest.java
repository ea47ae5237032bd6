package dev.interbin.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(place -> !place.contains("test-classes") && !place.contains("-tests.jar"))
            .importPackages("dev.interbin");

    @Test
    void modulesFormNoCycle() {
        slices().matching("dev.interbin.(*)..").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void featuresOfTheWindowFormNoCycleAndDoNotKnowTheShell() {
        slices().matching("dev.interbin.desktop.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
        noClasses()
                .that()
                .resideInAPackage("dev.interbin.desktop.*")
                .and()
                .resideOutsideOfPackage("..shell")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.interbin.desktop.shell")
                .check(ALL);
    }

    @Test
    void classesOfTheEngineFormNoCycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getName().startsWith("dev.interbin.engine.")
                                ? SliceIdentifier.of(type.getName().split("\\$")[0])
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the engine's files";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void formatsAndPlotAnalyseNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.interbin.plot..", "dev.interbin.formats..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Analyser|Driver|TableAnalysis|\\w+Run)")
                .check(ALL);
    }
}
