package org.fase.cli.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.Indexer;
import org.fase.dsl.ide.index.MarkedProblems;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.source.SourceText;

/**
 * The editor's open texts at one moment, over the files on disk. A request works on the snapshot of its arrival, so a
 * later edit cannot shift its positions. Safe for several threads.
 */
final class WorkspaceSnapshot {
    private final List<Path> folders;
    private final Limits limits;
    private final Map<Path, OpenText> open;
    private final Map<Path, CheckedText> checked = new ConcurrentHashMap<>();

    /** @param uri as the editor spells it, which is how it must be sent back */
    record OpenText(String uri, Document document) {}

    /** @param sources the texts of the file and of its imports, on which a result depends */
    record CheckedText(FileIndex index, List<String> sources) {}

    WorkspaceSnapshot(List<Path> folders, Limits limits, Map<Path, OpenText> open) {
        this.folders = List.copyOf(folders);
        this.limits = limits;
        this.open = Map.copyOf(open);
    }

    /** A text that has no file yet gets a name in the working folder. */
    static Path pathOf(String uri) {
        try {
            return Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()))
                    .normalize();
        } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
            return Path.of(uri.replaceAll("\\W", "-") + ".pafas").toAbsolutePath();
        }
    }

    String uriOf(Path file) {
        return open.containsKey(file) ? open.get(file).uri() : file.toUri().toString();
    }

    Map<Path, OpenText> open() {
        return open;
    }

    /** Also reads the files on disk afresh. */
    WorkspaceSnapshot withOpen(Map<Path, OpenText> texts) {
        return new WorkspaceSnapshot(folders, limits, texts);
    }

    Limits limits() {
        return limits;
    }

    Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>();
        open.forEach((file, text) -> texts.put(file, text.document().getContents()));
        return texts;
    }

    LoadedModel load(Path file, CancelIndicator cancel) {
        InputLimits input =
                new InputLimits((int) limits.get(Limit.NESTING), limits.get(Limit.FILE_SIZE) * InputLimits.MEBIBYTE);
        return ModelLoader.load(file, texts(), input, cancel);
    }

    FileIndex index(Path file, CancelIndicator cancel) {
        return check(file, cancel).index();
    }

    CheckedText check(Path file, CancelIndicator cancel) {
        CheckedText text = checked.get(file);
        if (text == null) {
            LoadedModel model = load(file, cancel);
            text = new CheckedText(
                    Indexer.index(model, MarkedProblems.of(model, "Limits are options of 'fase lsp'.")),
                    model.models().stream()
                            .map(each -> SourceText.of(each).text())
                            .toList());
            checked.put(file, text);
        }
        return text;
    }

    /** The open models, those in the editor's folders, and those beside an open one that lies outside them. */
    Set<Path> models(CancelIndicator cancel) {
        Set<Path> models = new TreeSet<>(open.keySet());
        folders.forEach(folder -> collect(folder, Integer.MAX_VALUE, models, cancel));
        open.keySet().stream()
                .filter(file -> folders.stream().noneMatch(file::startsWith))
                .map(file -> file.resolveSibling(""))
                .distinct()
                .forEach(folder -> collect(folder, 1, models, cancel));
        return models;
    }

    private static void collect(Path folder, int depth, Set<Path> models, CancelIndicator cancel) {
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<Path>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    if (cancel.isCanceled()) {
                        throw new CancellationException();
                    }
                    boolean hidden = String.valueOf(inner.getFileName()).startsWith(".");
                    return inner.equals(folder) || !hidden && !Files.isSymbolicLink(inner)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && file.toString().endsWith(".pafas")) {
                        models.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path unreadable, IOException cause) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
