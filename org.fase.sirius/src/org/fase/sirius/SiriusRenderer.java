package org.fase.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.control.Monitor;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.diagram.ui.renderer.DiagramRenderer;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.DiagramLayout;
import org.fase.presentation.diagram.Page;

/** Shows a diagram in Sirius: writes its .rts and .aird files, and opens it arranged and saved. */
public final class SiriusRenderer implements DiagramRenderer {
    static final String VIEWPOINT = "FASE";

    /** Two jobs must not choose the same files. The UI thread never takes this lock. */
    private static final Object FILES = new Object();

    private final OptionalInt selected;
    private final Optional<ViewSettings> settings;

    public SiriusRenderer() {
        this(OptionalInt.empty(), Optional.empty());
    }

    /**
     * @param selected the state to select; without one the editor opens at the initial state
     * @param settings those of the diagram that the new one continues
     */
    SiriusRenderer(OptionalInt selected, Optional<ViewSettings> settings) {
        this.selected = selected;
        this.settings = settings;
    }

    @Override
    public boolean isAvailable() {
        return Sirius.isInstalled();
    }

    @Override
    public void show(Diagram diagram, Monitor monitor) throws CoreException, IOException {
        TransitionSystem system = diagram.model();
        Path source = diagram.graph().file().toAbsolutePath();
        DiagramLayout layout = DiagramLayout.of(system, Page.LANDSCAPE, monitor);
        Arrangement arrangement =
                new Arrangement(layout, PlatformUI.getWorkbench().getDisplay().syncCall(LabelFont::installed));
        onUiThread(Sirius::start);
        synchronized (FILES) {
            // The last moment to cancel: from here on, stopping would leave half a diagram.
            monitor.progress("Opening the diagram in Sirius", system.getStates().size(), "states");
            if (monitor.isCancelled()) {
                throw new CancellationException("cancelled");
            }
            Sirius.awaitBackgroundWork();
            DiagramFiles files = DiagramFiles.choose(source, system, this::hasUserChanges);
            if (files.isCurrent()) {
                reopen(files);
            } else {
                create(files, new RtsServices().title(system), arrangement);
            }
        }
    }

    /** Starts from an empty session, as Sirius's own refresh would keep the old positions and can fail midway. */
    private void create(DiagramFiles files, String title, Arrangement arrangement) throws CoreException, IOException {
        onUiThread(() -> close(files.aird()));
        files.aird().file().delete(true, true, null);
        files.rts().write(files.content());
        Sirius session = Sirius.open(files.aird().uri());
        try {
            session.createDiagram(files.rts().uri(), VIEWPOINT, title);
            EObject diagram = diagramIn(session, files);
            session.arrange(diagram, arrangement);
            if (settings.isPresent()) {
                session.adopt(diagram, settings.get());
            }
            session.save();
            onUiThread(() -> {
                openEditor(session, diagram);
                // Opening the editor adds styles of its own to the diagram.
                session.save();
            });
        } catch (CoreException | RuntimeException e) {
            onUiThread(session::close);
            files.aird().file().delete(true, null);
            throw e;
        }
        Sirius.awaitBackgroundWork();
        files.aird().claim();
        files.aird().rememberFingerprint(session.fingerprint().orElseThrow());
    }

    private void reopen(DiagramFiles files) throws CoreException {
        Sirius session = Sirius.open(files.aird().uri());
        EObject diagram = diagramIn(session, files);
        onUiThread(() -> openEditor(session, diagram));
    }

    private void openEditor(Sirius session, EObject diagram) throws CoreException {
        TransitionSystem system = (TransitionSystem) Features.object(diagram, "target");
        session.openEditor(diagram, selected.orElse(system.getInitial().getNumber()), selected.isPresent());
    }

    private static void close(GeneratedFile aird) throws CoreException {
        // A tab left from the last run has no editor until it is clicked; only its tooltip tells what it would open.
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (IWorkbenchPage page : window.getPages()) {
                IEditorReference[] tabs = Arrays.stream(page.getEditorReferences())
                        .filter(tab -> String.valueOf(tab.getTitleToolTip()).startsWith(aird.uri() + "/"))
                        .toArray(IEditorReference[]::new);
                page.closeEditors(tabs, false);
            }
        }
        Optional<Sirius> session = Sirius.find(aird.uri());
        if (session.isPresent()) {
            session.get().close();
        }
    }

    private static EObject diagramIn(Sirius session, DiagramFiles files) throws CoreException {
        return session.diagram()
                .orElseThrow(() -> new CoreException(Status.error(
                        files.aird().file().getName() + " holds no diagram; delete the file to have it made again")));
    }

    /** Filters are no loss if the new diagram gets the same ones. */
    private boolean hasUserChanges(GeneratedFile aird) throws CoreException, IOException {
        Optional<Sirius> session = Sirius.find(aird.uri());
        if (aird.isReplaceable() && (session.isEmpty() || !session.get().hasUnsavedChanges())) {
            return false;
        }
        Optional<byte[]> fingerprint = session.isPresent() ? session.get().fingerprint() : Optional.empty();
        return fingerprint.isEmpty()
                || !aird.hasFingerprint(fingerprint.get())
                || !settings.equals(session.get().diagram().map(ViewSettings::of));
    }

    private static void onUiThread(Sirius.Change change) throws CoreException {
        ChangeCommand command = new ChangeCommand(change);
        PlatformUI.getWorkbench().getDisplay().syncExec(command::execute);
        command.rethrow();
    }
}
