package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Property;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.SymbolTable;
import org.fase.dsl.threads.CancelCheck;

/**
 * Runs all checks on a linked model. So that one mistake gives one message, a declaration with a syntax error is not
 * checked, and nothing is concluded from the use of a doubtful one: one with a syntax error or a namesake.
 */
public final class ModelChecks {
    private final List<Declaration> sound;
    private final Set<Named> doubtful;
    private final CancelIndicator cancel;
    private final ModelProblems problems;

    private ModelChecks(List<Declaration> sound, Set<Named> doubtful, CancelIndicator cancel, ModelProblems problems) {
        this.sound = sound;
        this.doubtful = doubtful;
        this.cancel = cancel;
        this.problems = problems;
    }

    /** The files start with the root. */
    static void check(List<ModelFile> files, SymbolTable symbols, CancelIndicator cancel, ModelProblems problems) {
        Set<Named> doubtful = new HashSet<>(Duplicates.check(files.get(0), symbols, problems));
        List<EObject> statements = new ArrayList<>();
        for (ModelFile file : files) {
            for (EObject statement : file.statements()) {
                if (!file.isBroken(statement)) {
                    statements.add(statement);
                } else if (statement instanceof Declaration declaration) {
                    doubtful.addAll(Contents.of(declaration, Named.class));
                }
            }
        }
        doubtful.addAll(NameClashes.check(statements, problems));
        Cycles.checkImports(files, problems);
        new ModelChecks(only(Declaration.class, statements), doubtful, cancel, problems).checkModel(statements);
    }

    /**
     * Checks a linked process or claim from outside a model that has no errors. Nothing that depends on the value of a
     * constant is checked, since the caller may override it.
     */
    public static void checkArgument(EObject argument, List<Model> models, ModelProblems problems) {
        List<Declaration> declarations = new ArrayList<>();
        models.forEach(model -> declarations.addAll(model.getDeclarations()));
        Set<Named> doubtful = NameClashes.check(List.of(argument), problems);
        new ModelChecks(declarations, doubtful, CancelIndicator.NullImpl, problems).checkArgument(argument);
    }

    private void checkModel(List<EObject> statements) {
        List<EObject> elements = new ArrayList<>();
        ElementChecks elementChecks = new ElementChecks(doubtful, problems);
        for (EObject statement : statements) {
            CancelCheck.stopIfCancelled(cancel);
            List<EObject> parts = Contents.of(statement, EObject.class);
            elementChecks.checkAll(parts);
            elements.addAll(parts);
        }
        Dependencies<Named> constantsAndSets = Cycles.amongConstantsAndSets(sound, doubtful);
        Cycles.checkConstantsAndSets(constantsAndSets, problems);
        Cycles.checkFunctions(sound, doubtful, problems);
        Evaluator evaluator = problems.hasErrors() ? null : new Evaluator(only(Constant.class, elements), Map.of());
        if (evaluator != null) {
            new ValueChecks(evaluator, problems).check(elements);
        }
        if (!problems.hasErrors()) {
            AlgorithmWarnings.check(elements, cancel, problems);
        }
        checkRecursion(only(Definition.class, sound), elements, evaluator);
        CancelCheck.stopIfCancelled(cancel);
        LowerCaseCalls.check(elements, problems);
        NeverPerformed.check(elements, elements, constantsAndSets, doubtful, cancel, problems);
    }

    private void checkArgument(EObject argument) {
        List<EObject> parts = Contents.of(argument, EObject.class);
        new ElementChecks(doubtful, problems).checkAll(parts);
        checkRecursion(List.of(), parts, null);
        // Most arguments are a plain call, which is not worth a pass over the model.
        if (!problems.hasErrors() && !(argument instanceof Call)) {
            List<EObject> elements = new ArrayList<>(parts);
            sound.forEach(declaration -> elements.addAll(Contents.of(declaration, EObject.class)));
            LowerCaseCalls.check(parts, problems);
            NeverPerformed.check(
                    parts, elements, Cycles.amongConstantsAndSets(sound, doubtful), doubtful, cancel, problems);
        }
    }

    /** Without an evaluator no condition is known, which hides unguarded calls but could show growth that is not there. */
    private void checkRecursion(List<Definition> definitions, List<EObject> elements, Evaluator evaluator) {
        List<CallSite> sites = CallSites.in(definitions, looseTerms(elements), doubtful, new KnownValues(evaluator));
        Set<Callable> unguarded = UnguardedRecursion.check(sites, problems);
        if (evaluator != null) {
            GrowingRecursion.check(sites, unguarded, problems);
        }
    }

    /** The outermost terms that are in no definition. */
    private static List<Term> looseTerms(List<EObject> elements) {
        List<Term> terms = new ArrayList<>();
        for (EObject element : elements) {
            EObject place = element.eContainer();
            if (element instanceof Term term
                    && (place == null || place instanceof Claim || place instanceof Property)) {
                terms.add(term);
            }
        }
        return terms;
    }

    private static <T> List<T> only(Class<T> type, List<? extends EObject> elements) {
        List<T> selected = new ArrayList<>();
        for (EObject element : elements) {
            if (type.isInstance(element)) {
                selected.add(type.cast(element));
            }
        }
        return selected;
    }
}
