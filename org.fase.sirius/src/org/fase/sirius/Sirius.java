package org.fase.sirius;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.fase.analysis.rts.State;
import org.osgi.framework.Bundle;

/**
 * A Sirius session, reached by reflection: Sirius is not on Maven Central, so FASE is compiled without it. No other
 * class names a class of Sirius.
 */
final class Sirius {
    /** This bundle requires all the others, so it is resolved only if they are, and sees their classes. */
    private static final String BUNDLE = "org.eclipse.sirius.diagram.ui";

    private static final String PREFIX = "org.eclipse.sirius.";
    private static final String SESSIONS = "business.api.session.SessionManager";
    private static final String DIALECTS = "business.api.dialect.DialectManager";
    private static final String EDITORS = "ui.business.api.dialect.DialectUIManager";
    private static final String REGISTRY = "business.api.componentization.ViewpointRegistry";
    private static final IProgressMonitor UNWATCHED = new NullProgressMonitor();

    private final Object session;

    /** A change to the session's models. */
    @FunctionalInterface
    interface Change {
        void apply() throws CoreException;
    }

    private Sirius(Object session) {
        this.session = session;
    }

    static boolean isInstalled() {
        return Platform.getBundle(BUNDLE) != null;
    }

    /** On the UI thread. Sirius's bundles wait for that thread as they start, so starting them in a job can deadlock. */
    static void start() throws CoreException {
        instance(EDITORS);
    }

    static void register(String odesign) throws CoreException {
        call(call(type(REGISTRY), "getInstance"), "registerFromPlugin", odesign);
    }

    /** Sirius saves and reloads sessions in jobs of its own, during which a file may be half written. */
    static void awaitBackgroundWork() throws CoreException {
        try {
            Job.getJobManager().join("org.eclipse.sirius.common.ResourceSyncClientNotification", null);
            Job.getJobManager().join("org.eclipse.sirius.saveSessionJob", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CoreException(Status.CANCEL_STATUS);
        }
    }

    /** The session of the .aird file, if it is loaded. */
    static Optional<Sirius> find(URI aird) throws CoreException {
        return Optional.ofNullable(call(instance(SESSIONS), "getExistingSession", aird))
                .map(Sirius::new);
    }

    /** The session that has loaded this object of a model. */
    static Optional<Sirius> holding(EObject object) throws CoreException {
        return Optional.ofNullable(call(instance(SESSIONS), "getSession", object))
                .map(Sirius::new);
    }

    /** Creates the .aird file if there is none. */
    static Sirius open(URI aird) throws CoreException {
        Object session = call(instance(SESSIONS), "getSession", aird, UNWATCHED);
        if (!(Boolean) call(session, "isOpen")) {
            call(session, "open", UNWATCHED);
        }
        return new Sirius(session);
    }

    /** Adds the model, selects the viewpoint, and creates the viewpoint's diagram of the model's root. */
    void createDiagram(URI model, String viewpointName, String title) throws CoreException {
        change(() -> call(session, "addSemanticResource", model, UNWATCHED));
        Object viewpoint = objects(call(call(type(REGISTRY), "getInstance"), "getViewpoints")).stream()
                .filter(candidate -> viewpointName.equals(Features.get(candidate, "name")))
                .findFirst()
                .orElseThrow(() -> new CoreException(Status.error("Sirius did not load FASE's viewpoint")));
        change(() -> call(viewpointSelector(), "selectViewpoint", viewpoint, false, UNWATCHED));

        EObject selected =
                objects(call(session, "getSelectedViewpoints", false)).get(0);
        EObject description = Features.list(selected, "ownedRepresentations").get(0);
        ResourceSet resources = (ResourceSet) call(editingDomain(), "getResourceSet");
        EObject root = resources.getResource(model, true).getContents().get(0);
        change(() -> call(instance(DIALECTS), "createRepresentation", title, root, description, session, UNWATCHED));
    }

    /** The session's first diagram, as Sirius models it. */
    Optional<EObject> diagram() throws CoreException {
        return diagrams().stream().findFirst();
    }

    private List<EObject> diagrams() throws CoreException {
        return objects(call(instance(DIALECTS), "getAllRepresentations", session));
    }

    /** Lets the caller place the diagram's GMF views, in place of the layout Sirius would run on first opening. */
    void arrange(EObject diagram, Arrangement arrangement) throws CoreException {
        change(() -> {
            arrangement.applyTo(views(diagram));
            diagram.eAdapters().remove(instance("diagram.business.internal.dialect.NotYetOpenedDiagramAdapter"));
        });
    }

    /** Within a command, such as that of a menu item. */
    void setFont(String font) throws CoreException {
        for (EObject diagram : diagrams()) {
            LabelFont.set(views(diagram), font);
        }
    }

    private EObject views(EObject diagram) throws CoreException {
        return objects(call(call(session, "getServices"), "getCustomData", "GMF_DIAGRAMS", diagram))
                .get(0);
    }

    /** Switches the same layers and filters on as in another diagram. */
    void adopt(EObject diagram, ViewSettings settings) throws CoreException {
        change(() -> {
            settings.applyLayersTo(diagram);
            call(instance(DIALECTS), "refresh", diagram, UNWATCHED);
        });
        change(() -> settings.applyFiltersTo(diagram));
    }

    /** Empty if the user has added diagrams to the session, or deleted FASE's. */
    Optional<byte[]> fingerprint() throws CoreException {
        List<EObject> diagrams = diagrams();
        return diagrams.size() == 1
                ? Optional.of(Fingerprint.of(diagrams.get(0), Features.object(diagrams.get(0), "target")))
                : Optional.empty();
    }

    /** On the UI thread. Scrolls the state with that number to the middle of the editor, and selects it if asked. */
    void openEditor(EObject diagram, int state, boolean select) throws CoreException {
        Object dialects = instance(EDITORS);
        Object editor = call(dialects, "openEditor", session, diagram, UNWATCHED);
        if (editor == null) {
            throw new CoreException(Status.error("Sirius did not open its editor"));
        }
        List<EObject> nodes = Features.list(diagram, "ownedDiagramElements").stream()
                .filter(node -> Features.object(node, "target") instanceof State drawn && drawn.getNumber() == state)
                .toList();
        Object viewer = call(editor, "getDiagramGraphicalViewer");
        Control canvas = (Control) call(viewer, "getControl");
        call(dialects, "setSelection", editor, nodes);
        for (Object part : (List<?>) call(viewer, "getSelectedEditParts")) {
            centreOncePainted(canvas, call(part, "getFigure"));
        }
        if (!select) {
            // The editor offers its layers and filters only while nothing is selected.
            call(viewer, "deselectAll");
        }
    }

    /** A new editor has neither a size nor placed figures until then. */
    private static void centreOncePainted(Control canvas, Object figure) {
        canvas.addListener(SWT.Paint, new Listener() {
            @Override
            public void handleEvent(Event event) {
                canvas.removeListener(SWT.Paint, this);
                event.display.asyncExec(() -> SafeRunner.run(() -> centre(canvas, figure)));
            }
        });
        canvas.redraw();
    }

    private static void centre(Control canvas, Object figure) throws CoreException {
        if (canvas.isDisposed()) {
            return;
        }
        Object centre = call(call(figure, "getBounds"), "getCenter");
        call(figure, "translateToAbsolute", centre);
        call(centre, "translate", call(call(canvas, "getViewport"), "getViewLocation"));
        int x = (Integer) call(centre, "x") - canvas.getSize().x / 2;
        int y = (Integer) call(centre, "y") - canvas.getSize().y / 2;
        call(canvas, "scrollTo", x, y);
    }

    boolean hasUnsavedChanges() throws CoreException {
        return call(session, "getStatus").toString().equals("DIRTY");
    }

    void save() throws CoreException {
        call(session, "save", UNWATCHED);
    }

    /** On the UI thread. Editors go first and at once: one left open fails when its model is replaced. */
    void close() throws CoreException {
        Object editing = call(instance("ui.business.api.session.SessionUIManager"), "getUISession", session);
        if (editing != null) {
            for (Object editor : List.copyOf((Collection<?>) call(editing, "getEditors"))) {
                if (editor instanceof IEditorPart part) {
                    part.getSite().getPage().closeEditor(part, false);
                }
            }
            call(editing, "close", false);
        }
        call(session, "close", UNWATCHED);
    }

    private void change(Change change) throws CoreException {
        ChangeCommand command = new ChangeCommand(change);
        Object stack = call(editingDomain(), "getCommandStack");
        // A background save that overlaps a change marks it as saved without having written it.
        awaitBackgroundWork();
        call(stack, "execute", command);
        awaitBackgroundWork();
        call(stack, "flush");
        command.rethrow();
    }

    private Object editingDomain() throws CoreException {
        return call(session, "getTransactionalEditingDomain");
    }

    private Object viewpointSelector() throws CoreException {
        try {
            return type("business.api.session.ViewpointSelector")
                    .getConstructor(type("business.api.session.Session"))
                    .newInstance(session);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static List<EObject> objects(Object collection) {
        return ((Collection<?>) collection).stream().map(EObject.class::cast).toList();
    }

    private static Class<?> type(String name) throws CoreException {
        // Viewpoints are also registered where only Sirius's core is installed.
        Bundle bundle = Platform.getBundle(name.startsWith("business.") ? "org.eclipse.sirius" : BUNDLE);
        try {
            return bundle.loadClass(PREFIX + name);
        } catch (ClassNotFoundException e) {
            throw failure(e);
        }
    }

    private static Object instance(String typeName) throws CoreException {
        try {
            return type(typeName).getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    /** Calls the public method that takes these arguments; a class as the receiver stands for a static call. */
    private static Object call(Object receiver, String name, Object... arguments) throws CoreException {
        Class<?> type = receiver instanceof Class<?> named ? named : receiver.getClass();
        try {
            Method method = Arrays.stream(type.getMethods())
                    .filter(candidate -> candidate.getName().equals(name) && takes(candidate, arguments))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchMethodException(type.getName() + "." + name));
            // The class that implements a public interface need not be public itself.
            method.setAccessible(true);
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private static boolean takes(Method method, Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> MethodType.methodType(types[i])
                                .wrap()
                                .returnType()
                                .isInstance(arguments[i]));
    }

    private static CoreException failure(ReflectiveOperationException error) {
        if (error instanceof InvocationTargetException) {
            return new CoreException(Status.error("Sirius failed: " + error.getCause(), error.getCause()));
        }
        return new CoreException(Status.error(
                "FASE does not work with this version of Sirius, which lacks " + error.getMessage()
                        + ". Choose the built-in view under Preferences > FASE > Diagrams.",
                error));
    }
}
