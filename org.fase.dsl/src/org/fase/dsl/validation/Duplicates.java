package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.scoping.SymbolTable;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;

/** Finds names that are declared twice, in one file or in two. */
final class Duplicates {
    private Duplicates() {}

    /** Gives all declarations that share their name with another. */
    static List<Declaration> check(ModelFile root, SymbolTable symbols, ModelProblems problems) {
        List<Declaration> ambiguous = new ArrayList<>();
        for (Namespace namespace : Namespace.values()) {
            for (List<Declaration> namesakes : symbols.declarations(namespace).values()) {
                if (namesakes.size() > 1) {
                    ambiguous.addAll(namesakes);
                    reportAll(namesakes, root, problems);
                }
            }
        }
        return ambiguous;
    }

    private static void reportAll(List<Declaration> namesakes, ModelFile root, ModelProblems problems) {
        Declaration first = null;
        for (Declaration declaration : namesakes) {
            if (ModelFile.of(declaration).isBroken(declaration)) {
                continue;
            }
            if (first == null) {
                first = declaration;
            } else if (problems.acceptsErrors()) {
                report(first, declaration, root, problems);
            }
        }
    }

    private static void report(Declaration first, Declaration second, ModelFile root, ModelProblems problems) {
        Position earlier = Positions.ofName(first);
        Position later = Positions.ofName(second);
        String subject = "The " + Namespace.nounOf(first) + " " + Wording.quote(first.getName());
        String file = earlier.file().equals(later.file()) ? "" : " of " + earlier.file();
        String complaint = " is already defined in line " + earlier.line() + file + ".";
        if (ModelFile.of(second).sees(ModelFile.of(first))) {
            problems.error(Codes.DUPLICATE_NAME, subject + complaint, later);
            return;
        }
        // Each file is fine alone, so the fault lies with the import that brings them together.
        for (Map.Entry<Import, ModelFile> imported : root.imports().entrySet()) {
            if (imported.getValue().sees(ModelFile.of(second))) {
                String message = subject + " in line " + later.line() + " of " + later.file() + complaint;
                problems.error(Codes.DUPLICATE_NAME, message, Positions.ofName(imported.getKey()));
                return;
            }
        }
    }
}
