package org.fase.cli.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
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
    private final Map<Path, Object> checkLocks = new ConcurrentHashMap<>();

    /** @param uri as the editor spells it, which is how it must be sent back */
    record OpenText(String uri, Document document) {}

    /**
     * @param sources the texts of the file and of its imports, on which a result depends
     * @param stamps how the files that were read from disk, or were missing there, stood at the time
     */
    record CheckedText(FileIndex index, List<String> sources, List<FileStamp> stamps) {}

    WorkspaceSnapshot(List<Path> folders, Limits limits, Map<Path, OpenText> open) {
        this.folders = List.copyOf(folders);
        this.limits = limits;
        this.open = Map.copyOf(open);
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

    List<Path> folders() {
        return folders;
    }

    WorkspaceSnapshot withFolders(List<Path> others) {
        return new WorkspaceSnapshot(others, limits, open);
    }

    /** Whether a file that was read has changed on disk since, or a missing one has appeared. */
    boolean isBehindDisk() {
        return checked.values().stream().flatMap(text -> text.stamps().stream()).anyMatch(FileStamp::isOutdated);
    }

    /** An edit of these files. If the editor can tell versions apart, it will refuse the edit once their texts have moved on. */
    WorkspaceEdit edit(Map<Path, List<TextEdit>> edits, ClientSupport client) {
        Map<String, List<TextEdit>> plain = new LinkedHashMap<>();
        List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
        edits.forEach((file, inFile) -> {
            Integer version = open.containsKey(file) ? open.get(file).document().getVersion() : null;
            plain.put(uriOf(file), inFile);
            versioned.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(uriOf(file), version),
                    inFile.stream()
                            .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                            .toList())));
        });
        return client.versionedEdits() ? new WorkspaceEdit(versioned) : new WorkspaceEdit(plain);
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

    /** An edit brings several requests at once, which wait for one check rather than each make their own. */
    CheckedText check(Path file, CancelIndicator cancel) {
        synchronized (checkLocks.computeIfAbsent(file, absent -> new Object())) {
            CheckedText text = checked.get(file);
            if (text == null) {
                LoadedModel model = load(file, cancel);
                List<FileStamp> stamps = model.files().stream()
                        .filter(each -> !open.containsKey(each))
                        .map(FileStamp::of)
                        .toList();
                text = new CheckedText(
                        Indexer.index(model, MarkedProblems.of(model, "Limits are options of 'fase lsp'.")),
                        model.models().stream()
                                .map(each -> SourceText.of(each).text())
                                .toList(),
                        stamps);
                checked.put(file, text);
            }
            return text;
        }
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
