package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.load.SourceReader.Refusal;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.Linker;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.SymbolTable;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.CancelCheck;
import org.fase.dsl.validation.LinkedFiles;

/** Opens a file and all it imports, each once however it is reached, and links the names in them. */
final class ImportWalk {
    private final ParsedFiles source;
    private final CancelIndicator cancel;
    private final ModelProblems problems;
    private final List<ModelFile> files = new ArrayList<>();
    private final Map<Path, ModelFile> byIdentity = new HashMap<>();
    private final Set<Path> tried = new LinkedHashSet<>();

    ImportWalk(ParsedFiles source, CancelIndicator cancel, ModelProblems problems) {
        this.source = source;
        this.cancel = cancel;
        this.problems = problems;
    }

    /** A root that cannot be read counts as empty. */
    LinkedFiles linkFrom(Path root) {
        try {
            open(root, false);
        } catch (Refusal refusal) {
            problems.error(refusal.code(), refusal.getMessage(), Position.startOf(root));
            add(root, source.empty(root));
        }
        for (int i = 0; i < files.size(); i++) {
            followImports(files.get(i));
        }
        SymbolTable symbols = new SymbolTable(files);
        for (ModelFile file : files) {
            Linker linker = new Linker(file, problems);
            for (EObject statement : file.statements()) {
                linker.link(statement, cancel);
            }
        }
        return new LinkedFiles(files, symbols, problems.list());
    }

    /** The absolute paths of the files read or looked for. */
    Set<Path> tried() {
        return tried;
    }

    private void followImports(ModelFile file) {
        for (Import statement : file.model().getImports()) {
            try {
                if (!file.isBroken(statement)) {
                    Path path = SourceReader.resolve(SourceText.of(statement).file(), statement.getPath());
                    file.imports().put(statement, open(path, true));
                }
            } catch (Refusal refusal) {
                problems.error(refusal.code(), refusal.getMessage(), Positions.ofName(statement));
            }
        }
    }

    private ModelFile open(Path path, boolean imported) throws Refusal {
        CancelCheck.stopIfCancelled(cancel);
        tried.add(SourceReader.absolute(path));
        ModelFile known = byIdentity.get(SourceReader.identity(path));
        return known != null ? known : add(path, source.open(path, imported, problems));
    }

    private ModelFile add(Path path, ParsedText parsed) {
        ModelFile file = new ModelFile((Model) parsed.root(), files.size(), parsed.broken());
        files.add(file);
        byIdentity.put(SourceReader.identity(path), file);
        return file;
    }
}
