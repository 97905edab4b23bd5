package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fase.dsl.graph.Dependencies;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.parser.Scanner;
import org.fase.dsl.source.Positions;

/** The declarations of all files of a model by name. One table serves them all; each file filters what it sees. */
public final class SymbolTable {

    private final Map<Namespace, Map<String, List<Declaration>>> declarations = new EnumMap<>(Namespace.class);
    /** The words of the enumerations with a syntax error, any of which may have been meant as a value. */
    private final Set<String> doubtfulValues = new HashSet<>();

    /** Works out what each file sees, and becomes its table. */
    public SymbolTable(List<ModelFile> unordered) {
        for (Namespace namespace : Namespace.values()) {
            declarations.put(namespace, new LinkedHashMap<>());
        }
        for (List<ModelFile> component : importGraph(unordered).components()) {
            shareVisibility(component);
            for (int i = component.size() - 1; i >= 0; i--) {
                add(component.get(i));
            }
        }
    }

    public static Dependencies<ModelFile> importGraph(List<ModelFile> files) {
        Dependencies<ModelFile> graph = new Dependencies<>();
        for (ModelFile file : files) {
            graph.add(file);
            for (ModelFile imported : file.imports().values()) {
                graph.add(file, imported);
            }
        }
        return graph;
    }

    /** For each name all its declarations, of which a model without errors has one. */
    public Map<String, List<Declaration>> declarations(Namespace namespace) {
        return declarations.get(namespace);
    }

    /** The first declaration of a name that a file sees, or null. */
    Declaration find(Namespace namespace, String name, ModelFile from) {
        for (Declaration declaration : declarations(namespace).getOrDefault(name, List.of())) {
            if (from.sees(ModelFile.of(declaration))) {
                return declaration;
            }
        }
        return null;
    }

    boolean mayBeLostValue(String name) {
        return doubtfulValues.contains(name);
    }

    private static void shareVisibility(List<ModelFile> component) {
        ModelFile first = component.get(0);
        for (ModelFile file : component) {
            first.seeAllOf(file);
            for (ModelFile imported : file.imports().values()) {
                first.seeAllOf(imported);
            }
        }
        for (ModelFile file : component) {
            file.seeAllOf(first);
        }
    }

    private void add(ModelFile file) {

        file.useSymbols(this);
        for (Declaration declaration : file.declarations()) {
            if (declaration instanceof Enumeration && file.isBroken(declaration)) {
                Scanner.scan(Positions.text(declaration)).forEach(word -> doubtfulValues.add(word.text()));
            }
            if (declaration.getName() != null) {
                declarations(Namespace.of(declaration))
                        .computeIfAbsent(declaration.getName(), name -> new ArrayList<>(1))
                        .add(declaration);
            }
        }
    }
}
