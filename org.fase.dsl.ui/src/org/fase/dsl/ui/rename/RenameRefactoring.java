package org.fase.dsl.ui.rename;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.fase.dsl.ide.index.Occurrence;
import org.fase.dsl.ide.references.Rename;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ide.text.Span;

/** A renaming across files, with Eclipse's preview and undo. */
final class RenameRefactoring extends Refactoring {
    private final SymbolSearch search;
    private final Rename rename;
    private String newName;

    RenameRefactoring(SymbolSearch search) {
        this.search = search;
        rename = new Rename(search);
        newName = oldName();
    }

    String oldName() {
        return search.symbol().name();
    }

    /** The occurrences in the file where the renaming began. */
    List<Span> spansInFirstFile() {
        return search.files()
                .get(0)
                .occurrencesOf(search.symbol())
                .map(Occurrence::span)
                .toList();
    }

    Optional<String> obstacle() {
        return rename.obstacle();
    }

    Optional<String> objection(String name) {
        return rename.objection(name);
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename " + search.symbol().kind().noun() + " " + oldName();
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return new RefactoringStatus();
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
        RefactoringStatus status = new RefactoringStatus();
        objection(newName).ifPresent(status::addFatalError);
        rename.warnings(newName).forEach(status::addWarning);
        affectedFiles()
                .forEach(file -> TextChanges.obstacle(file.file(), newName).ifPresent(status::addFatalError));
        return status;
    }

    private Stream<SymbolSearch.SearchedFile> affectedFiles() {
        return search.files().stream()
                .filter(file -> file.occurrencesOf(search.symbol()).findAny().isPresent());
    }

    @Override
    public Change createChange(IProgressMonitor monitor) throws CoreException {
        CompositeChange all = new CompositeChange(getName());
        for (SymbolSearch.SearchedFile file : affectedFiles().toList()) {
            all.add(TextChanges.of(file.file(), file.text(), rename.replacementsIn(file, newName)));
        }
        return all;
    }
}
