package org.fase.dsl.load;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;

/** Presents a parsed file to Xtext's services. It is read-only, and has no injected members. */
final class LoadedResource extends XtextResource {
    private final IParseResult result;

    LoadedResource(Path file, IParseResult result) {
        super(URI.createFileURI(file.toString()));
        this.result = result;
        getContents().add(result.getRootASTElement());
    }

    @Override
    public IParseResult getParseResult() {
        return result;
    }
}
