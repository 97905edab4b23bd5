package org.fase.dsl.ui.rename;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.fase.dsl.ide.references.Rename;
import org.fase.dsl.ide.references.SymbolSearch;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.files.WorkspacePaths;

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

    Optional<String> obstacle() {
        return rename.obstacle();
    }

    RefactoringStatus setNewName(String name) {
        newName = name;
        return rename.objection(name)
                .map(RefactoringStatus::createFatalErrorStatus)
                .orElseGet(RefactoringStatus::new);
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
        RefactoringStatus status = setNewName(newName);
        rename.warnings(newName).forEach(status::addWarning);
        affectedFiles().forEach(file -> obstacleIn(file).ifPresent(status::addFatalError));
        return status;
    }

    private Stream<SymbolSearch.SearchedFile> affectedFiles() {
        return search.files().stream()
                .filter(file -> file.occurrencesOf(search.symbol()).findAny().isPresent());
    }

    private static Optional<String> obstacleIn(SymbolSearch.SearchedFile searched) {
        Path file = searched.file();
        if (Sources.workspaceFile(file).isEmpty()
                && OpenDocuments.shared().at(file).isEmpty()) {
            return Optional.of(file + " is outside the workspace. Open it in an editor, then rename again.");
        }
        if (!Files.isWritable(file)) {
            return Optional.of(file.getFileName() + " is read-only.");
        }
        return Optional.empty();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) throws CoreException {
        CompositeChange all = new CompositeChange(getName());
        for (SymbolSearch.SearchedFile file : affectedFiles().toList()) {
            TextChange change = changeOf(file.file());
            // Another program may have written the file, or an encoding set by hand may read it differently.
            if (!change.getCurrentContent(new NullProgressMonitor()).equals(file.text())) {
                throw new CoreException(Status.error(file.file().getFileName() + " has changed. Rename again."));
            }
            change.setTextType(WorkspacePaths.EXTENSION);
            change.setEdit(Editors.editOf(rename.replacementsIn(file, newName)));
            all.add(change);
        }
        return all;
    }

    private static TextChange changeOf(Path file) {
        String name = file.getFileName().toString();
        return Sources.workspaceFile(file)
                .<TextChange>map(resource -> new TextFileChange(name, resource))
                .orElseGet(() -> new DocumentChange(
                        name, OpenDocuments.shared().at(file).get(0).document()));
    }
}
