package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.resource.XtextResource;
import org.fase.dsl.pafas.Assertion;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.scoping.SymbolTable;
import org.fase.dsl.source.SourceText;

/**
 * A file and its imports, linked and checked. Threads may share it, so nobody may change its EMF objects. If it has
 * errors, any part of a declaration may be null, and its expressions must not be evaluated.
 */
public final class LoadedModel {
    private final List<Model> models;
    private final Set<Path> files;
    private final List<ModelProblem> problems;
    private final Map<String, Callable> processes;
    private final Map<String, Definition> definitions;
    private final Map<String, Constant> constants;
    private final Map<String, NamedSet> sets;

    LoadedModel(List<ModelFile> read, SymbolTable symbols, Set<Path> files, List<ModelProblem> problems) {
        this.models = read.stream().map(ModelFile::model).toList();
        this.files = Collections.unmodifiableSet(files);
        this.problems = inReadingOrder(problems, models);
        this.processes = byName(symbols, Namespace.PROCESSES, Callable.class);
        this.definitions = byName(symbols, Namespace.PROCESSES, Definition.class);
        this.constants = byName(symbols, Namespace.VARIABLES, Constant.class);

        this.sets = byName(symbols, Namespace.SETS, NamedSet.class);
    }

    /** The root file, as the caller named it. */
    public Path file() {
        return SourceText.of(root()).file();
    }

    /** The decoded text of the root file. */
    public String text() {
        return SourceText.of(root()).text();
    }

    public Model root() {
        return models.get(0);
    }

    /** The root, then the imported files. */
    public List<Model> models() {
        return models;
    }

    /** The absolute paths that the model depends on, with those of missing imports. */
    public Set<Path> files() {
        return files;
    }

    /** The root's resource, in one set with those of the imports. */
    public XtextResource resource() {
        return (XtextResource) root().eResource();
    }

    /** The problems of all files: the root's first, and each file's from top to bottom. */
    public List<ModelProblem> problems() {
        return problems;
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(ModelProblem::isError);
    }

    /** The visible definitions and algorithms: imported ones first, and each file's from top to bottom. */
    public Map<String, Callable> processes() {
        return Collections.unmodifiableMap(processes);
    }

    /** Those of the {@link #processes()} that are no algorithms. */
    public Map<String, Definition> definitions() {
        return Collections.unmodifiableMap(definitions);
    }

    /** The visible constants, functions and lists, ordered like {@link #definitions()}. */
    public Map<String, Constant> constants() {
        return Collections.unmodifiableMap(constants);
    }

    /** The visible sets, ordered like {@link #definitions()}. */
    public Map<String, NamedSet> sets() {
        return Collections.unmodifiableMap(sets);
    }

    /** The assertions of the root file, from top to bottom. Those of imported files are checked, but not run. */
    public List<Assertion> assertions() {
        return Collections.unmodifiableList(root().getAssertions());
    }

    private static <T> Map<String, T> byName(SymbolTable symbols, Namespace namespace, Class<T> type) {
        Map<String, T> byName = new LinkedHashMap<>();
        for (List<Declaration> namesakes : symbols.declarations(namespace).values()) {
            if (type.isInstance(namesakes.get(0))) {
                byName.put(namesakes.get(0).getName(), type.cast(namesakes.get(0)));
            }
        }
        return byName;
    }

    private static List<ModelProblem> inReadingOrder(List<ModelProblem> problems, List<Model> models) {
        if (problems.size() < 2) {
            return problems;
        }
        Map<Path, Integer> ranks = new HashMap<>();
        for (Model model : models) {
            ranks.put(SourceText.of(model).file(), ranks.size());
        }
        List<ModelProblem> sorted = new ArrayList<>(problems);
        sorted.sort(Comparator.comparing(
                        (ModelProblem problem) -> ranks.get(problem.position().file()))
                .thenComparingInt(problem -> problem.position().offset()));
        return List.copyOf(sorted);
    }
}
