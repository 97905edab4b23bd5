package org.fase.product;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the source to the structure that docs/architecture.md describes. */
class ArchitectureTest {
    private static final String[] WORKBENCH = {
        "org.fase.*.ui..", "org.fase.sirius..", "org.fase.help..", "org.fase.branding.."
    };

    private static JavaClasses source;

    @BeforeAll
    static void readSource() throws IOException {
        source = SourceTree.classes();
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.fase.(**)").should().beFreeOfCycles().check(source);
    }

    @Test
    void noClassNameIsUsedTwice() {
        var packagesByName = source.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getPackageName, toList())));
        assertEquals(
                List.of(),
                packagesByName.entrySet().stream()
                        .filter(name -> name.getValue().size() > 1)
                        .toList());
    }

    @Test
    void dataFlowsFromTheLanguageToTheFrontEnds() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("language")
                .definedBy(headless("dsl"))
                .layer("analysis")
                .definedBy(headless("analysis"))
                .layer("presentation")
                .definedBy("org.fase.presentation..")
                .layer("command line")
                .definedBy("org.fase.cli..")
                .layer("workbench")
                .definedBy(WORKBENCH)
                .whereLayer("language")
                .mayNotAccessAnyLayer()
                .whereLayer("analysis")
                .mayOnlyAccessLayers("language")
                .whereLayer("presentation")
                .mayOnlyAccessLayers("language", "analysis")
                .whereLayer("command line")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("workbench")
                .mayNotBeAccessedByAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(source);
    }

    @Test
    void eachStageOfTheAnalysisUsesOnlyThoseBeforeIt() {
        var stages = List.of("result", "control", "runtime", "graph", "semantics", "source", "engine", "question");
        for (int index = 1; index < stages.size(); index++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(analysis(stages.get(index - 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(analysis(String.join(" ", stages.subList(index, stages.size()))))
                    .check(source);
        }
    }

    @Test
    void librariesStayWithThoseThatShipThem() {
        onlyUsedIn("org.eclipse.elk..", "org.fase.presentation.diagram");
        onlyUsedIn("org.eclipse.lsp4j..", "org.fase.cli..");
        for (var library : List.of("swt", "jface", "ui", "core.resources")) {
            onlyUsedIn("org.eclipse." + library + "..", WORKBENCH);
        }
    }

    @Test
    void emfObjectsStayAtTheEdges() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        analysis(
                                "semantics.term semantics.network semantics.explore graph.bisimulation graph.response engine result"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.emf..", "org.fase.dsl.pafas..", "org.fase.analysis.rts..")
                .check(source);
    }

    @Test
    void thePerformanceSideSeesOnlyAFinishedGraph() {
        noClasses()
                .that()
                .resideInAnyPackage(analysis("graph engine.formula engine.explicit.performance"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(analysis("semantics source"))
                .check(source);
    }

    @Test
    void frontEndsDoNotReachPastTheFacadeToAnEngine() {
        noClasses()
                .that(not(headless("analysis")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(analysis("semantics engine"))
                .orShould()
                .dependOnClassesThat(resideInAPackage("org.fase.analysis.question..")
                        .and(not(resideInAPackage("..question.drawing"))))
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("ProcessSource")
                .check(source);
    }

    @Test
    void everyViewDialogAndPreferencePageAnswersF1() {
        var windows = Set.of("ViewPart", "Dialog", "TitleAreaDialog", "Wizard", "FieldEditorPreferencePage");
        var silent = source.stream()
                .filter(type -> type.getRawSuperclass()
                        .filter(parent -> windows.contains(parent.getSimpleName()))
                        .isPresent())
                .filter(type -> type.getMethodCallsFromSelf().stream()
                        .noneMatch(call -> call.getTarget().getFullName().contains("HelpTopic.explain")));
        assertEquals(List.of(), silent.map(JavaClass::getName).toList());
    }

    private static void onlyUsedIn(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(source);
    }

    private static DescribedPredicate<JavaClass> headless(String module) {
        return resideInAPackage("org.fase." + module + "..").and(not(resideInAPackage("org.fase.*.ui..")));
    }

    private static String[] analysis(String packages) {
        return Stream.of(packages.split(" "))
                .map(name -> "org.fase.analysis." + name + "..")
                .toArray(String[]::new);
    }
}
