package org.fase.dsl.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.fase.dsl.load.SourceReader.Refusal;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.parser.ScanningParser;
import org.fase.dsl.problem.ModelProblems;

/** A .pafas file for Xtext's services. It is decoded and refused as {@link ModelLoader} would. */
public class PafasResource extends XtextResource {
    private final SourceReader reader = new SourceReader(Map.of(), InputLimits.DEFAULT);
    /** Why the contents were replaced by an empty text; null if they were not. */
    private Refusal refusal;

    private boolean hasGivenEncoding;
    private boolean isBeingImported;
    /** The roots of the models that this file has been linked into. */
    private final Set<PafasResource> roots = new LinkedHashSet<>();

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        hasGivenEncoding = options != null && options.containsKey(OPTION_ENCODING);
        ((ScanningParser) getParser()).setFile(file());
        super.doLoad(in, options);
    }

    @Override
    protected Reader createReader(InputStream in) throws IOException {
        refusal = null;
        try {
            if (in instanceof LazyStringInputStream text) {
                return new StringReader(reader.accepted(file(), text.getString()));
            }
            return hasGivenEncoding ? super.createReader(in) : new StringReader(reader.read(file(), in));
        } catch (Refusal refused) {
            refusal = refused;
            return new StringReader("");
        }
    }

    @Override
    protected void addSyntaxErrors() {
        // ResourceLinker reports them, since the limit on errors holds for all files of a model together.
    }

    @Override
    protected void doLinking() {
        // The importer's walk links this file, so that a long chain of imports needs no stack.
        if (!isBeingImported) {
            super.doLinking();
        }
    }

    /** The path that imports are relative to, and that positions name. */
    Path file() {
        URI location = getResourceSet() == null
                ? getURI()
                : getResourceSet().getURIConverter().normalize(getURI());
        URI chosen = getURI().isFile() || !location.isFile() ? getURI() : location;
        return SourceReader.shorten(
                Path.of(chosen.isFile() ? chosen.toFileString() : String.valueOf(chosen.lastSegment())));
    }

    void loadAsImport() throws Refusal {
        String text = reader.read(file(), true);
        isBeingImported = true;
        try {
            load(new LazyStringInputStream(text), null);
        } catch (IOException fromMemory) {
            throw new UncheckedIOException(fromMemory);
        } finally {
            isBeingImported = false;
        }
    }

    ParsedText parsed(ModelProblems problems) {
        return ((ScanningParser) getParser()).latest(problems);
    }

    void requireAccepted() throws Refusal {
        if (refusal != null && getParseResult().getRootNode().getTotalLength() == 0) {
            throw refusal;
        }
    }

    /** Gives the roots that are still in the set, and forgets them until they are added again. */
    List<PafasResource> takeRoots() {
        List<PafasResource> current = roots.stream()
                .filter(root -> root.isLoaded() && root.getResourceSet() == getResourceSet())
                .toList();
        roots.clear();
        return current;
    }

    void addRoot(PafasResource root) {
        roots.add(root);
    }
}
