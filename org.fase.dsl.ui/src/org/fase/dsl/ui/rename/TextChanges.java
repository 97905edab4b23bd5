package org.fase.dsl.ui.rename;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ui.files.Editors;
import org.fase.dsl.ui.files.EncodingDescriber;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Turns replacements in a model into a part of a refactoring. */
final class TextChanges {
    private TextChanges() {}

    /** Why the file cannot take the new text. Finding out later would leave the refactoring half done. */
    static Optional<String> obstacle(Path file, String newText) {
        if (Sources.workspaceFile(file).isEmpty()
                && OpenDocuments.shared().at(file).isEmpty()) {
            return Optional.of(file + " is outside the workspace. Open it in an editor, then try again.");
        }
        if (!Files.isWritable(file)) {
            return Optional.of(file.getFileName() + " is read-only.");
        }
        Charset charset = EncodingDescriber.encodingOf(file);
        return charset.newEncoder().canEncode(newText)
                ? Optional.empty()
                : Optional.of(file.getFileName() + " is in " + charset + ", which cannot hold " + newText + ".");
    }

    /** The replacements were worked out for the given text. */
    static TextChange of(Path file, String text, List<Replacement> replacements) throws CoreException {
        String name = String.valueOf(file.getFileName());
        TextChange change = Sources.workspaceFile(file)
                .<TextChange>map(resource -> new TextFileChange(name, resource))
                .orElseGet(() -> new DocumentChange(
                        name, OpenDocuments.shared().at(file).get(0).document()));
        // Another program may have written the file, or an encoding set by hand may read it differently.
        if (!change.getCurrentContent(new NullProgressMonitor()).equals(text)) {
            throw new CoreException(Status.error(name + " has changed. Try again."));
        }
        change.setTextType(WorkspacePaths.EXTENSION);
        change.setEdit(Editors.editOf(replacements));
        return change;
    }
}
