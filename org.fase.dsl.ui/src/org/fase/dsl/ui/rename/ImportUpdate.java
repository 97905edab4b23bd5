package org.fase.dsl.ui.rename;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.files.WorkspacePaths;

/** The edits that keep every import pointing at the same file when files and folders are renamed or moved. */
final class ImportUpdate {
    static final String NAME = "Update PAFAS imports";

    private record EditedFile(Path file, String text, List<Replacement> replacements) {}

    private final Map<Path, Path> moves = new HashMap<>();
    private final List<EditedFile> edited = new ArrayList<>();

    /** A link is only a name in the workspace: its file stays where it is. */
    void add(IResource resource, Optional<Path> newLocation) {
        if (!resource.isLinked()) {
            WorkspacePaths.locationOf(resource).ifPresent(from -> newLocation.ifPresent(to -> moves.put(from, to)));
        }
    }

    /** Works the edits out, and warns of each file that cannot take its own. */
    RefactoringStatus prepare(IProgressMonitor monitor) {
        RefactoringStatus status = new RefactoringStatus();
        edited.clear();
        try {
            Sources.possibleImporters(monitor).forEach((file, text) -> prepare(file, text, status));
        } catch (CoreException e) {
            status.addWarning("The imports of PAFAS files could not be searched: " + e.getMessage());
        }
        return status;
    }

    private void prepare(Path file, String text, RefactoringStatus status) {
        List<Lexeme> words =
                Lexemes.of(text).stream().filter(word -> !word.isComment()).toList();
        List<Replacement> replacements = new ArrayList<>();
        for (int i = 1; i < words.size(); i++) {
            if (words.get(i - 1).is("import") && words.get(i).kind() == Lexeme.Kind.STRING) {
                Span path = Span.between(words.get(i).offset() + 1, words.get(i).end() - 1);
                newPath(file, path.in(text)).ifPresent(moved -> replacements.add(new Replacement(path, moved)));
            }
        }
        if (!replacements.isEmpty()) {
            String paths = replacements.stream().map(Replacement::text).collect(Collectors.joining(", "));
            Optional<String> obstacle = paths.contains("\"")
                    ? Optional.of("An import cannot have a quote in its path.")
                    : TextChanges.obstacle(file, paths);
            obstacle.ifPresentOrElse(
                    reason -> status.addWarning("The imports of " + file.getFileName() + " will break. " + reason),
                    () -> edited.add(new EditedFile(file, text, replacements)));
        }
    }

    /** None if the path as written still leads to its file, or never led to one. */
    private Optional<String> newPath(Path importer, String written) {
        try {
            Path path = Path.of(written.replace('\\', '/'));
            Path target = importer.resolveSibling(path).normalize();
            Path folder = afterMoving(importer).resolveSibling(".").normalize();
            Path moved = afterMoving(target);
            if (folder.resolve(path).normalize().equals(moved) || !Files.exists(target)) {
                return Optional.empty();
            }
            boolean absolute = path.isAbsolute() || !Objects.equals(folder.getRoot(), moved.getRoot());
            return Optional.of(
                    (absolute ? moved : folder.relativize(moved)).toString().replace('\\', '/'));
        } catch (InvalidPathException noFileName) {
            return Optional.empty();
        }
    }

    private Path afterMoving(Path file) {
        for (Path part = file; part != null; part = part.getParent()) {
            if (moves.containsKey(part)) {
                return moves.get(part).resolve(part.relativize(file));
            }
        }
        return file;
    }

    /** To be made before the move, while the files are still where they were found. Null if there is nothing to do. */
    Change change() throws CoreException {
        CompositeChange all = new CompositeChange(NAME);
        for (EditedFile each : edited) {
            all.add(TextChanges.of(each.file(), each.text(), each.replacements()));
        }
        return edited.isEmpty() ? null : all;
    }
}
