package org.fase.cli.lsp;

import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fase.analysis.control.Monitor;

/** Shows a running command in the editor, where the user can cancel it. */
final class CommandProgress implements Monitor {
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(300);

    private final LanguageClient client;
    private final BooleanSupplier requestCancelled;
    private final Either<String, Integer> token;
    private final boolean isClientsToken;
    private volatile boolean cancelled;
    private boolean shown;
    private boolean ended;
    private long nextReport = System.nanoTime();

    /** @param clientsToken that of the request, if it has one */
    CommandProgress(
            LanguageClient client, Optional<Either<String, Integer>> clientsToken, BooleanSupplier requestCancelled) {
        token = clientsToken.orElseGet(() -> Either.forLeft(UUID.randomUUID().toString()));
        isClientsToken = clientsToken.isPresent();
        this.client = client;
        this.requestCancelled = requestCancelled;
    }

    /** Reports start once the editor has agreed to them. */
    void announce(String title, ClientSupport supports) {
        if (isClientsToken) {
            begin(title);
        } else if (supports.progressFromServer()) {
            client.createProgress(new WorkDoneProgressCreateParams(token)).thenRun(() -> begin(title));
        }
    }

    void cancelIfKnownAs(Either<String, Integer> other) {
        if (token.equals(other)) {
            cancel();
        }
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled || requestCancelled.getAsBoolean();
    }

    @Override
    public synchronized void progress(String activity, long done, String unit) {
        if (System.nanoTime() - nextReport >= 0) {
            nextReport = System.nanoTime() + INTERVAL;
            WorkDoneProgressReport report = new WorkDoneProgressReport();
            report.setMessage(String.format(Locale.ROOT, "%s: %,d %s", activity, done, unit));
            send(report);
        }
    }

    synchronized void end() {
        send(new WorkDoneProgressEnd());
        shown = false;
        ended = true;
    }

    private synchronized void begin(String title) {
        WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
        begin.setTitle(title);
        begin.setCancellable(true);
        shown = !ended;
        send(begin);
    }

    private void send(WorkDoneProgressNotification notification) {
        if (shown) {
            client.notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
        }
    }
}
