package org.fase.dsl.validation;

import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.SymbolTable;

/** The files of one model, with their names linked but not yet checked. It is attached to the root of each. */
public final class LinkedFiles extends AdapterImpl {
    private final List<ModelFile> files;
    private final SymbolTable symbols;
    private final List<ModelProblem> linkingProblems;
    private List<ModelProblem> checked;

    /**
     * @param files the root first
     * @param linkingProblems the syntax errors, unreadable imports and unknown names
     */
    public LinkedFiles(List<ModelFile> files, SymbolTable symbols, List<ModelProblem> linkingProblems) {
        this.files = List.copyOf(files);
        this.symbols = symbols;
        this.linkingProblems = List.copyOf(linkingProblems);
        for (ModelFile file : files) {
            file.model().eAdapters().removeIf(LinkedFiles.class::isInstance);
            file.model().eAdapters().add(this);
        }
    }

    static LinkedFiles of(Model model) {
        return (LinkedFiles) EcoreUtil.getExistingAdapter(model, LinkedFiles.class);
    }

    public List<ModelFile> files() {
        return files;
    }

    public SymbolTable symbols() {
        return symbols;
    }

    public List<ModelProblem> linkingProblems() {
        return linkingProblems;
    }

    /** The further problems that the checks find in all the files. They run once, and need a large stack. */
    public List<ModelProblem> check(CancelIndicator cancel) {
        if (checked == null) {
            ModelProblems problems = new ModelProblems();
            problems.addAll(linkingProblems);
            ModelChecks.check(files, symbols, cancel, problems);
            List<ModelProblem> all = problems.list();
            checked = all.subList(linkingProblems.size(), all.size());
        }
        return checked;
    }

    /** Whether one of the files has since been unloaded, or linked as part of another model. */
    boolean isStale() {
        return files.stream().anyMatch(file -> file.model().eResource() == null || of(file.model()) != this);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == LinkedFiles.class;
    }
}
