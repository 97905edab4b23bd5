package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.load.SourceReader.Refusal;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.parser.RecoveringParser;
import org.fase.dsl.parser.SharedGrammar;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.source.SourceText;

/** Reads and parses files without Guice, whose start would take much of a command-line run. */
final class DiskFiles implements ParsedFiles {
    private final SourceReader reader;
    private final InputLimits limits;
    private final CancelIndicator cancel;
    private final ResourceSet resources = new ResourceSetImpl();

    DiskFiles(Map<Path, String> unsaved, InputLimits limits, CancelIndicator cancel) {
        this.reader = new SourceReader(unsaved, limits);
        this.limits = limits;
        this.cancel = cancel;
    }

    @Override
    public ParsedText open(Path file, boolean imported, ModelProblems problems) throws Refusal {
        return parse(file, reader.read(file, imported), problems);
    }

    @Override
    public ParsedText empty(Path root) {
        return parse(root, "", new ModelProblems());
    }

    private ParsedText parse(Path file, String text, ModelProblems problems) {
        ParsedText parsed = RecoveringParser.parse(
                new SourceText(file, text), SharedGrammar.ACCESS.getModelRule(), limits.nesting(), cancel, problems);
        resources.getResources().add(new LoadedResource(SourceReader.absolute(file), parsed.result()));
        return parsed;
    }
}
