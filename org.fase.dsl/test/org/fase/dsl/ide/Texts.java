package org.fase.dsl.ide;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Indexer;
import org.fase.dsl.ide.index.MarkedProblems;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;

/** Models that exist only as texts. A '§' in one marks the caret. */
public final class Texts {
    public static final Path MAIN = path("main.pafas");

    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final int caret;

    public Texts(String main) {
        caret = main.indexOf('§');
        texts.put(MAIN, main.replace("§", ""));
    }

    public static Path path(String name) {
        return Path.of("no such folder", name).toAbsolutePath();
    }

    public static String apply(String text, List<Replacement> replacements) {
        StringBuilder result = new StringBuilder(text);
        for (int i = replacements.size() - 1; i >= 0; i--) {
            Span span = replacements.get(i).span();
            result.replace(span.offset(), span.end(), replacements.get(i).text());
        }
        return result.toString();
    }

    public Texts with(String name, String text) {
        texts.put(path(name), text);
        return this;
    }

    public int caret() {
        return caret;
    }

    public String main() {
        return texts.get(MAIN);
    }

    public Set<Path> files() {
        return texts.keySet();
    }

    public LoadedModel load(Path file) {
        return ModelLoader.load(file, texts, InputLimits.DEFAULT, CancelIndicator.NullImpl);
    }

    public FileIndex index() {
        LoadedModel model = load(MAIN);
        return Indexer.index(model, MarkedProblems.of(model, ""));
    }
}
