package org.fase.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import edu.umd.cs.findbugs.BugCollectionBugReporter;
import edu.umd.cs.findbugs.DetectorFactoryCollection;
import edu.umd.cs.findbugs.FindBugs2;
import edu.umd.cs.findbugs.Priorities;
import edu.umd.cs.findbugs.Project;
import edu.umd.cs.findbugs.config.UserPreferences;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Runs SpotBugs once over all hand-written Java. Its Maven plug-in cannot tell that from the generated code. */
@EnabledIfSystemProperty(named = "fase.strict", matches = "true")
class SpotBugsTest {
    @Test
    void findsNothingInTheSource() throws Exception {
        try (var project = new Project();
                var engine = new FindBugs2()) {
            SourceTree.classFiles(".java").forEach(file -> project.addFile(file.toString()));
            libraries().forEach(library -> project.addAuxClasspathEntry(library.toString()));
            var reporter = new BugCollectionBugReporter(project);
            reporter.setPriorityThreshold(Priorities.NORMAL_PRIORITY);
            engine.setProject(project);
            engine.setBugReporter(reporter);
            engine.setDetectorFactoryCollection(DetectorFactoryCollection.instance());
            engine.setUserPreferences(UserPreferences.createDefaultUserPreferences());
            engine.addFilter(
                    Folders.CHECKOUT.resolve("config/spotbugs-exclude.xml").toString(), false);

            engine.execute();

            assertTrue(reporter.getProjectStats().getNumClasses() > 0);
            assertEquals(
                    "",
                    reporter.getBugCollection().getCollection().stream()
                            .map(bug -> "\n" + bug.getPrimarySourceLineAnnotation() + " " + bug.getType() + " "
                                    + bug.getMessageWithoutPrefix())
                            .collect(Collectors.joining()));
        }
    }

    private static List<Path> libraries() throws IOException {
        var libraries = new ArrayList<Path>();
        SourceTree.modules().forEach(module -> libraries.add(module.resolve("target/classes")));
        for (var folder : List.of("cli/target/lib", "presentation/lib", "workbench/target/products")) {
            libraries.addAll(Folders.jars(Folders.CHECKOUT.resolve("org.fase." + folder)));
        }
        return libraries;
    }
}
