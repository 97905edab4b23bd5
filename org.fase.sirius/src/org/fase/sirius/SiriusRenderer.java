package org.fase.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;
import org.fase.diagram.ui.renderer.DiagramRenderer;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.DiagramLayout;

/** Shows a diagram in Sirius: writes its .rts and .aird files, and opens it arranged and saved. */
public final class SiriusRenderer implements DiagramRenderer {
    static final String VIEWPOINT = "FASE";

    /** Two jobs must not choose the same files. The UI thread never takes this lock. */
    private static final Object FILES = new Object();

    private final Predicate<EObject> selected;

    public SiriusRenderer() {
        this(element -> false);
    }

    /** @param selected the states and transitions to select and scroll to */
    SiriusRenderer(Predicate<EObject> selected) {
        this.selected = selected;
    }

    @Override
    public boolean isAvailable() {
        return Sirius.isInstalled();
    }

    @Override
    public void show(Diagram diagram, RunContext context) throws CoreException, IOException {
        TransitionSystem system = diagram.model();
        Path source = diagram.graph().file().toAbsolutePath();
        Arrangement arrangement = new Arrangement(DiagramLayout.of(system, context));
        onUiThread(Sirius::start);
        synchronized (FILES) {
            // The last moment to cancel: from here on, stopping would leave half a diagram.
            context.progress("Opening the diagram in Sirius", system.getStates().size(), "states");
            Sirius.awaitBackgroundWork();
            DiagramFiles files = DiagramFiles.choose(source, system, SiriusRenderer::hasUnsavedChanges);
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
            session.save();
            onUiThread(() -> {
                session.openEditor(diagram, selected);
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
    }

    private void reopen(DiagramFiles files) throws CoreException {
        Sirius session = Sirius.open(files.aird().uri());
        EObject diagram = diagramIn(session, files);
        onUiThread(() -> session.openEditor(diagram, selected));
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

    private static boolean hasUnsavedChanges(GeneratedFile aird) throws CoreException {
        Optional<Sirius> session = Sirius.find(aird.uri());
        return session.isPresent() && session.get().hasUnsavedChanges();
    }

    private static void onUiThread(Sirius.Change change) throws CoreException {
        ChangeCommand command = new ChangeCommand(change);
        PlatformUI.getWorkbench().getDisplay().syncExec(command::execute);
        command.rethrow();
    }
}
