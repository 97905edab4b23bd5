package org.fase.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Problems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;

/** Resolves every name at once, so that a loaded model has no proxies. An unknown name's target stays null. */
public final class Linker {
    private static final Set<String> OTHER_NAMES_FOR_NIL = Set.of("nil", "stop", "skip");

    private final ModelFile file;
    private final Problems problems;

    public Linker(ModelFile file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Links a declaration of the file, or a separate text that sees what the file sees. */
    public void link(EObject root) {
        boolean explains = !file.isBroken(root) && !file.missesImports();
        for (EObject element : Contents.of(root, EObject.class)) {
            Namespace namespace = Namespace.usedBy(element);
            if (namespace != null) {
                String name = Spelling.usual(Positions.nameText(element));
                Named target = Visibility.find(namespace, name, element, file);
                if (target != null) {
                    element.eSet(namespace.reference(), target);
                } else if (explains && problems.acceptsErrors()) {
                    reportUnknown(namespace, name, element);
                }
            }
        }
    }

    private void reportUnknown(Namespace namespace, String name, EObject element) {
        Optional<String> nearest =
                NearestName.of(name, Visibility.all(namespace, element, file).keySet());
        if (namespace != Namespace.VARIABLES && nearest.isPresent() && !Spelling.startsUpperCase(nearest.get())) {
            if (Spelling.capitalised(nearest.get()).equals(name)) {
                return; // The declaration has the error.
            }
            nearest = Optional.empty();
        }
        if (namespace == Namespace.PROCESSES && OTHER_NAMES_FOR_NIL.contains(name.toLowerCase(Locale.ROOT))) {
            nearest = Optional.of("nil");
        }
        String cause = cause(namespace, name, element);
        if (!cause.isEmpty()) {
            nearest = Optional.empty();
        }
        String noun = namespace == Namespace.VARIABLES ? "constant or parameter" : namespace.noun();
        problems.error(
                namespace.unknownCode(),
                "There is no " + noun + " " + Wording.quote(name) + "." + cause + NearestName.hint(nearest),
                Positions.ofName(element),
                nearest.stream().toArray(String[]::new));
    }

    /** Explains a name that exists, but not here. */
    private String cause(Namespace namespace, String name, EObject element) {
        Declaration declaration = EcoreUtil2.getContainerOfType(element, Declaration.class);
        for (Named binder : Contents.of(declaration == null ? element : declaration, Named.class)) {
            if (name.equals(binder.getName()) && Namespace.of(binder) == namespace) {
                return binder instanceof Recursion
                        ? " A 'rec' ends at the next '+' or '||': write rec " + name + ". (P + Q)."
                        : " An index is known only in the one process after its range: write sum(" + name
                                + " : 0..N) (P + Q).";
            }
        }
        if (file.symbols().declarations(namespace).containsKey(name)) {
            Declaration hidden =
                    file.symbols().declarations(namespace).get(name).get(0);
            return " It is declared in " + SourceText.of(hidden).file() + ", which this file does not import.";
        }
        for (Namespace other : Namespace.values()) {
            if (file.symbols().find(other, name, file) != null) {
                return " That is the name of a " + other.noun() + ".";
            }
        }
        return "";
    }
}
