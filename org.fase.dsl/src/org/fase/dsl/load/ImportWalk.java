package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.load.SourceReader.Refusal;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.parser.RecoveringParser;
import org.fase.dsl.parser.SharedGrammar;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.CancelCheck;

/** Parses a file and all it imports, each once however it is reached. */
final class ImportWalk {
    private final SourceReader reader;
    private final InputLimits limits;
    private final CancelIndicator cancel;
    private final ModelProblems problems;
    private final ResourceSet resources = new ResourceSetImpl();
    private final List<ModelFile> files = new ArrayList<>();
    private final Map<Path, ModelFile> byIdentity = new HashMap<>();
    private final Set<Path> tried = new LinkedHashSet<>();

    ImportWalk(Map<Path, String> unsaved, InputLimits limits, CancelIndicator cancel, ModelProblems problems) {
        this.reader = new SourceReader(unsaved, limits);
        this.limits = limits;
        this.cancel = cancel;
        this.problems = problems;
    }

    /** The root first. A root that cannot be read counts as empty. */
    List<ModelFile> parseFrom(Path root) {
        try {
            open(root, false);
        } catch (Refusal refusal) {
            problems.error(refusal.code(), refusal.getMessage(), Position.startOf(root));
            parse(root, "");
        }
        for (int i = 0; i < files.size(); i++) {
            followImports(files.get(i));
        }
        return files;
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
        tried.add(absolute(path));
        ModelFile known = byIdentity.get(SourceReader.identity(path));
        return known != null ? known : parse(path, reader.read(path, imported));
    }

    private ModelFile parse(Path path, String text) {
        ParsedText parsed = RecoveringParser.parse(
                new SourceText(path, text), SharedGrammar.ACCESS.getModelRule(), limits.nesting(), cancel, problems);
        resources.getResources().add(new LoadedResource(absolute(path), parsed.result()));
        ModelFile file = new ModelFile((Model) parsed.root(), files.size(), parsed.broken());
        files.add(file);
        byIdentity.put(SourceReader.identity(path), file);
        return file;
    }

    private static Path absolute(Path path) {
        return SourceReader.shorten(path.toAbsolutePath());
    }
}
