package org.fase.cli.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.analysis.result.Coverage;
import org.fase.cli.lsp.WorkspaceSnapshot.CheckedText;
import org.fase.cli.lsp.WorkspaceSnapshot.OpenText;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.MarkedProblem;

/** One editor's connection. It keeps the diagnostics of the open texts in step with them and with their imports. */
final class EditorSession {
    static final String SOURCE = "FASE";

    /** Enough that a search of all files holds up no hover, and few enough that fast typing cannot fill the memory. */
    private static final int READERS = 4;

    private final LanguageClient client;
    private final ClientSupport supports;
    private final ExecutorService threads;
    private final ExecutorService readers = Executors.newFixedThreadPool(READERS);
    private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();

    private final Map<LensQuestion, ShownResult> results = new LinkedHashMap<>();

    private volatile WorkspaceSnapshot snapshot;

    /**
     * A question about one file, as the editor sends it back from a code lens.
     *
     * @param namesakes how many lenses before this one have the same command and subject
     */
    record LensQuestion(Path file, String command, String subject, int namesakes) {}

    /** The result of a command. It is shown as diagnostics for as long as the texts that it came from stay the same. */
    record ShownResult(List<Diagnostic> diagnostics, Optional<Coverage> coverage, List<String> sources) {}

    /** The work of one request. */
    interface Query<T> {
        T answer(WorkspaceSnapshot workspace, FileIndex index, CancelIndicator cancel);
    }

    EditorSession(LanguageClient client, ClientSupport supports, WorkspaceSnapshot start, ExecutorService threads) {
        this.client = client;
        this.supports = supports;
        this.threads = threads;
        snapshot = start;
        checker.scheduleWithFixedDelay(this::followDisk, 1, 1, TimeUnit.SECONDS);
    }

    LanguageClient client() {
        return client;
    }

    ClientSupport supports() {
        return supports;
    }

    /** For work that may take long. */
    ExecutorService threads() {
        return threads;
    }

    WorkspaceSnapshot snapshot() {
        return snapshot;
    }

    /** Answers in the background. Only the editor can cancel it: after a change it goes on with the texts as they were. */
    <T> CompletableFuture<T> read(BiFunction<WorkspaceSnapshot, CancelIndicator, T> work) {
        WorkspaceSnapshot current = snapshot();
        return CompletableFutures.computeAsync(readers, cancel -> {
            cancel.checkCanceled();
            return work.apply(current, cancel::isCanceled);
        });
    }

    <T> CompletableFuture<T> read(TextDocumentIdentifier document, Query<T> query) {
        Path file = FileUris.pathOf(document.getUri());
        return read((workspace, cancel) -> query.answer(workspace, workspace.index(file, cancel), cancel));
    }

    /** @param change gets the text so far, or null, and gives the new one, or null once it is closed */
    synchronized void change(String uri, UnaryOperator<Document> change) {
        Path file = FileUris.pathOf(uri);
        Map<Path, OpenText> texts = new HashMap<>(snapshot.open());
        OpenText before = texts.remove(file);
        Document after = change.apply(before == null ? null : before.document());
        if (after == null) {
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        } else {
            texts.put(file, new OpenText(uri, after));
        }
        check(snapshot.withOpen(texts));
    }

    synchronized void filesChanged() {
        check(snapshot.withOpen(snapshot.open()));
    }

    synchronized void changeFolders(List<Path> added, List<Path> removed) {
        List<Path> folders = new ArrayList<>(snapshot.folders());
        folders.removeAll(removed);
        folders.addAll(added);
        check(snapshot.withFolders(folders));
    }

    /** Many editors do not watch files, and those that do may say nothing of the files in a renamed folder. */
    private void followDisk() {
        if (snapshot.isBehindDisk()) {
            filesChanged();
        }
    }

    void show(LensQuestion question, ShownResult result, CancelIndicator cancel) {
        synchronized (this) {
            results.put(question, result);
        }
        WorkspaceSnapshot current = snapshot();
        publish(current, current.check(question.file(), cancel));
    }

    /** Requests that have arrived are still answered. */
    synchronized void end() {
        readers.shutdown();
        checker.shutdown();
    }

    private void check(WorkspaceSnapshot next) {
        if (checker.isShutdown()) {
            return;
        }
        snapshot = next;

        CancelIndicator isOvertaken = () -> snapshot != next || checker.isShutdown();
        checker.execute(() -> next.open().keySet().stream()
                .takeWhile(file -> !isOvertaken.isCanceled())
                .forEach(file -> checkAndPublish(next, file, isOvertaken)));
    }

    private void checkAndPublish(WorkspaceSnapshot workspace, Path file, CancelIndicator cancel) {
        try {
            publish(workspace, workspace.check(file, cancel));
        } catch (RuntimeException failure) {
            if (!cancel.isCanceled()) {
                client.logMessage(new MessageParams(MessageType.Error, file + " could not be checked: " + failure));
            }
        }
    }

    private synchronized void publish(WorkspaceSnapshot workspace, CheckedText checked) {
        FileIndex index = checked.index();
        OpenText text = workspace.open().get(index.file());
        if (workspace != snapshot || text == null) {
            return;
        }
        TextRanges ranges = TextRanges.of(index);
        List<Diagnostic> diagnostics = new ArrayList<>();
        index.problems().forEach(problem -> diagnostics.add(diagnostic(problem, ranges)));
        results.entrySet()
                .removeIf(shown -> shown.getKey().file().equals(index.file())
                        && !shown.getValue().sources().equals(checked.sources()));
        List<ShownResult> own = results.entrySet().stream()
                .filter(shown -> shown.getKey().file().equals(index.file()))
                .map(Map.Entry::getValue)
                .toList();
        // Several assertions about one process have the same warnings.
        own.stream().flatMap(result -> result.diagnostics().stream()).distinct().forEach(diagnostics::add);
        Coverage.neverFireInAny(own.stream()
                        .flatMap(result -> result.coverage().stream())
                        .toList())
                .stream()
                .filter(place -> place.position().file().equals(index.file()))
                .forEach(place -> diagnostics.add(dimmed(place, ranges)));
        client.publishDiagnostics(new PublishDiagnosticsParams(
                text.uri(), diagnostics, text.document().getVersion()));
    }

    private static Diagnostic dimmed(Coverage.Place place, TextRanges ranges) {
        Diagnostic hint = new Diagnostic(
                ranges.range(place.position()),
                place.action() + " fires in no run of the verified assertions",
                DiagnosticSeverity.Hint,
                SOURCE);
        hint.setTags(List.of(DiagnosticTag.Unnecessary));
        return hint;
    }

    static Diagnostic diagnostic(MarkedProblem problem, TextRanges ranges) {
        DiagnosticSeverity severity = problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return new Diagnostic(ranges.range(problem.span()), problem.message(), severity, SOURCE);
    }
}
