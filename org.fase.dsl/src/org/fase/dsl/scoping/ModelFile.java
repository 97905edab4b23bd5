package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.syntax.Binders;

/** One file of a model with its imports and what they make visible. It is attached to the file's root. */
public final class ModelFile extends AdapterImpl {
    private final Model model;
    private final Set<EObject> broken;
    private final Map<Import, ModelFile> imports = new LinkedHashMap<>();
    private final BitSet visibleFiles = new BitSet();
    private final Map<Declaration, Map<String, Named>> parameters = new HashMap<>();
    private final InnerNames innerNames = new InnerNames();
    private final int number;
    private boolean missesImports;
    private SymbolTable symbols;

    /**
     * Attaches itself to the model, in the place of one from an earlier linking.
     *
     * @param number counts the files of one model from 0
     * @param broken the declarations with syntax errors
     */
    public ModelFile(Model model, int number, Set<EObject> broken) {
        this.model = model;
        this.number = number;
        this.broken = broken;
        visibleFiles.set(number);
        model.eAdapters().removeIf(ModelFile.class::isInstance);
        model.eAdapters().add(this);
        for (Declaration declaration : model.getDeclarations()) {
            indexParameters(declaration);
            if (declaration instanceof Algorithm algorithm) {
                innerNames.add(algorithm);
            }
        }
    }

    /** The file of an element of a linked model. */
    public static ModelFile of(EObject element) {
        return (ModelFile) EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(element), ModelFile.class);
    }

    /** Lets a text that is in no file, such as a command's argument, see what this file sees. */
    public void adopt(EObject root) {
        root.eAdapters().add(this);
    }

    public Model model() {
        return model;
    }

    /** Whether a declaration, assertion or import of this file has a syntax error. */
    public boolean isBroken(EObject declaration) {
        return broken.contains(declaration.eContainer() instanceof Enumeration whole ? whole : declaration);
    }

    /** With the values of each enumeration after it. */
    public List<Declaration> declarations() {
        List<Declaration> all = new ArrayList<>();
        for (Declaration declaration : model.getDeclarations()) {
            all.add(declaration);
            if (declaration instanceof Enumeration enumeration) {
                all.addAll(enumeration.getValues());
            }
        }
        return all;
    }

    /** The declarations, and then the assertions. */
    public List<EObject> statements() {
        List<EObject> statements = new ArrayList<>(model.getDeclarations());
        statements.addAll(model.getAssertions());
        return statements;
    }

    /** The imports that could be read. */
    public Map<Import, ModelFile> imports() {
        return imports;
    }

    /** Whether the other is this file, or one it imports directly or indirectly. */
    public boolean sees(ModelFile other) {
        return visibleFiles.get(other.number);
    }

    /** Whether a process of that name could be called at a place in this file. */
    public boolean knowsProcess(String name, EObject place) {
        return Visibility.find(Namespace.PROCESSES, name, place, this) != null;
    }

    public boolean seesConstant(String name) {
        return symbols.find(Namespace.VARIABLES, name, this) != null;
    }

    /** The counter of that name which the conditions in this file see. */
    public Optional<Declaration> counter(String name) {
        return Optional.ofNullable(symbols.find(Namespace.COUNTERS, name, this));
    }

    /** Whether a visible file could not be read, so that an unknown name may well be declared there. */
    boolean missesImports() {
        return missesImports || imports.size() < model.getImports().size();
    }

    Map<String, Named> parametersOf(Declaration declaration) {
        return parameters.getOrDefault(declaration, Map.of());
    }

    InnerNames innerNames() {
        return innerNames;
    }

    SymbolTable symbols() {
        return symbols;
    }

    void useSymbols(SymbolTable table) {
        symbols = table;
    }

    void seeAllOf(ModelFile other) {
        visibleFiles.or(other.visibleFiles);
        missesImports |= other.missesImports();
    }

    @Override
    public void setTarget(Notifier ignored) {
        // Threads attach their own texts to one file, which has no need to know them.
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == ModelFile.class;
    }

    private void indexParameters(Declaration declaration) {
        for (Parameter parameter : Binders.parametersOf(declaration)) {
            if (parameter.getName() != null) {
                parameters.putIfAbsent(declaration, new LinkedHashMap<>());
                parameters.get(declaration).putIfAbsent(parameter.getName(), parameter);
            }
        }
    }
}
