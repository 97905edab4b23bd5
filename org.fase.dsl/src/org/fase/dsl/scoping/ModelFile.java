package org.fase.dsl.scoping;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Model;

/** One file of a model with its imports and what they make visible. It is attached to the file's root. */
public final class ModelFile extends AdapterImpl {
    private final Model model;
    private final Set<EObject> broken;
    private final Map<Import, ModelFile> imports = new LinkedHashMap<>();
    private final BitSet visibleFiles = new BitSet();
    private final int number;
    private boolean missesImports;
    private SymbolTable symbols;

    /**
     * Attaches itself to the model.
     *
     * @param number counts the files of one model from 0
     * @param broken the declarations with syntax errors
     */
    public ModelFile(Model model, int number, Set<EObject> broken) {
        this.model = model;
        this.number = number;
        this.broken = broken;
        visibleFiles.set(number);
        model.eAdapters().add(this);
    }

    /** The file of an element, or null if the loader did not read it. */
    public static ModelFile of(EObject element) {
        return (ModelFile) EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(element), ModelFile.class);
    }

    public Model model() {
        return model;
    }

    /** Whether a declaration or import of this file has a syntax error. */
    public boolean isBroken(EObject declaration) {
        return broken.contains(declaration);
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

    /** Whether a visible file could not be read, so that an unknown name may well be declared there. */
    boolean missesImports() {
        return missesImports || imports.size() < model.getImports().size();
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
    public boolean isAdapterForType(Object type) {
        return type == ModelFile.class;
    }
}
