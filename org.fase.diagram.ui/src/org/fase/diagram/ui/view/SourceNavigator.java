package org.fase.diagram.ui.view;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.Fase;
import org.fase.analysis.result.SourceRange;
import org.fase.diagram.ui.renderer.Diagrams;
import org.fase.dsl.ui.files.Sources;

/** Go to Source. An element often stands for several prefixes; asking again goes to the next. */
final class SourceNavigator {
    private EObject last;
    private int visits;

    /** A saved graph names the file it was made from, which may be gone. */
    static boolean hasSource(Scene scene) {
        return scene.source()
                .definitions()
                .filter(file -> !Fase.isSavedGraph(scene.request().file().toString()) || Files.isRegularFile(file))
                .isPresent();
    }

    void reveal(Scene scene, EObject element) {
        visits = element == last ? visits + 1 : 0;
        last = element;
        int visit = visits;
        Diagrams.start("Finding the source", monitor -> sources(scene, element), ranges -> {
            if (ranges.isEmpty()) {
                scene.source().definitions().ifPresent(file -> Sources.reveal(file, 0, 0, false));
            } else {
                SourceRange range = ranges.get(visit % ranges.size());
                Sources.reveal(range.file(), range.offset(), range.length(), false);
            }
        });
    }

    private static List<SourceRange> sources(Scene scene, EObject element) {
        return scene.diagram().stream()
                .flatMap(diagram -> diagram.sources(element).stream())
                .distinct()
                .toList();
    }
}
