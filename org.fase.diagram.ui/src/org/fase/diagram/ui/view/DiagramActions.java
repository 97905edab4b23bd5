package org.fase.diagram.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.ui.export.FigureExport;
import org.fase.analysis.ui.widgets.Icon;
import org.fase.analysis.ui.workspace.WrittenFiles;
import org.fase.presentation.diagram.Diagram;
import org.fase.presentation.diagram.Drawing;
import org.fase.presentation.diagram.Flow;
import org.fase.presentation.diagram.Page;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The view's tool bar and menus. */
final class DiagramActions {
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(DiagramActions.class);
    private static final String DOWNWARDS = "downwards";
    private static final String NO_LEGEND = "noLegend";

    private final DiagramView view;
    private final DiagramCanvas canvas;
    private final SourceNavigator navigator = new SourceNavigator();
    private final List<Runnable> updates = new ArrayList<>();
    private final IDialogSettings settings =
            PlatformUI.getDialogSettingsProvider(BUNDLE).getDialogSettings();
    private final IAction expand;
    private final IAction source;

    DiagramActions(DiagramView view, LegendStrip legend) {
        this.view = view;
        canvas = view.canvas();
        expand = button("expand", "Show &More", icon("expand"), scene -> view.expand());
        enable(expand, scene -> scene.layout().system().isExcerpt() && !view.isBusy());
        source = button("source", "&Go to Source", Icon.SOURCE.descriptor(), this::goToSource);
        enable(source, scene -> canvas.selected().isPresent() && !view.isStale() && SourceNavigator.hasSource(scene));
        IAction runOnly = action(
                "runOnly",
                "Only the &Highlighted Run",
                IAction.AS_PUSH_BUTTON,
                scene -> view.rearrange(Diagram::runOnly));
        enable(runOnly, scene -> scene.layout().highlighted().isPresent() && !view.isBusy());
        List<IAction> zoom = List.of(
                button("zoomIn", "Zoom &In", icon("zoom-in"), scene -> canvas.zoom(DiagramCanvas.ZOOM_STEP)),
                button("zoomOut", "Zoom &Out", icon("zoom-out"), scene -> canvas.zoom(1 / DiagramCanvas.ZOOM_STEP)),
                button("fit", "&Fit", icon("fit"), scene -> canvas.fit()));
        IAction again = button("again", "&Draw Again", Icon.REPEAT.descriptor(), view::drawAgain);
        IAction export = button("export", "&Export as SVG or PNG...", Icon.EXPORT.descriptor(), this::export);
        List<List<IAction>> choices = List.of(graphs(), List.of(minimized()), List.of(direction(), legend(legend)));

        IActionBars bars = view.getViewSite().getActionBars();
        fill(bars.getToolBarManager(), List.of(zoom, List.of(expand, source), List.of(again, export)));
        fill(bars.getMenuManager(), List.of(List.of(runOnly)));
        fill(bars.getMenuManager(), choices);
        bars.setGlobalActionHandler(ActionFactory.REFRESH.getId(), again);
        MenuManager menu = new MenuManager();
        fill(menu, List.of(List.of(source, expand, runOnly), zoom));
        fill(menu, choices);
        fill(menu, List.of(List.of(again, export)));
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    /** Until the user chooses a direction, diagrams run along the longer side of the window. */
    Page page() {
        double aspect = canvas.aspect();
        boolean downwards = settings.get(DOWNWARDS) == null ? aspect < 1 : settings.getBoolean(DOWNWARDS);
        return new Page(downwards ? Flow.DOWN : Flow.RIGHT, aspect);
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    /** A state with hidden transitions opens to show them; anything else leads to its source. */
    void openSelection() {
        IAction action = view.expandable().isPresent() ? expand : source;
        if (action.isEnabled()) {
            action.run();
        }
    }

    private void export(Scene scene) {
        String name = WrittenFiles.stemFor(scene.request().process());
        FigureExport.ask(
                canvas.getShell(),
                "Export Diagram",
                scene.request().file().resolveSibling(name.isEmpty() ? "diagram" : name),
                () -> Drawing.figure(scene.layout()));
    }

    private void goToSource(Scene scene) {
        navigator.reveal(scene, canvas.selected().orElseThrow());
    }

    private List<IAction> graphs() {
        return List.of(
                graph(GraphKind.RTS, "&Whole RTS"),
                graph(GraphKind.REDUCED, "&Reduced RTS"),
                graph(GraphKind.FULL_STEPS, "Full Time &Steps Only"),
                graph(GraphKind.UNTIMED, "&Untimed Graph"));
    }

    private IAction graph(GraphKind kind, String text) {
        IAction action = action(kind.toString(), text, IAction.AS_RADIO_BUTTON, scene -> {
            if (scene.kind() != kind) {
                view.reload(scene.request().withGraph(kind, scene.request().minimized()));
            }
        });
        check(action, scene -> scene.kind() == kind);
        enable(
                action,
                scene -> scene.diagram().isPresent()
                        && kind.compareTo(scene.source().fullest()) >= 0);
        return action;
    }

    private IAction minimized() {
        IAction action = action(
                "minimized",
                "Minimi&zed",
                IAction.AS_CHECK_BOX,
                scene -> view.reload(
                        scene.request().withGraph(scene.kind(), !scene.request().minimized())));
        check(action, scene -> scene.layout().system().isMinimized());
        enable(action, scene -> scene.diagram().isPresent());
        return action;
    }

    private IAction direction() {
        IAction action = action(DOWNWARDS, "&Top to Bottom", IAction.AS_CHECK_BOX, scene -> {
            settings.put(DOWNWARDS, page().flow() == Flow.RIGHT);
            if (scene.diagram().isPresent()) {
                view.rearrange(UnaryOperator.identity());
            } else {
                view.drawAgain(scene);
            }
        });
        check(action, scene -> page().flow() == Flow.DOWN);
        return action;
    }

    private IAction legend(LegendStrip strip) {
        strip.setWanted(!settings.getBoolean(NO_LEGEND));
        IAction action = action("legend", "&Legend", IAction.AS_CHECK_BOX, scene -> {
            settings.put(NO_LEGEND, !settings.getBoolean(NO_LEGEND));
            strip.setWanted(!settings.getBoolean(NO_LEGEND));
        });
        check(action, scene -> !settings.getBoolean(NO_LEGEND));
        return action;
    }

    private IAction button(String id, String text, ImageDescriptor icon, Consumer<Scene> run) {
        IAction action = action(id, text, IAction.AS_PUSH_BUTTON, run);
        action.setImageDescriptor(icon);
        action.setToolTipText(Action.removeMnemonics(text));
        return action;
    }

    private IAction action(String id, String text, int style, Consumer<Scene> run) {
        IAction action = new Action(text, style) {
            @Override
            public void run() {
                // A radio button is also run when it is switched off.
                if (style != AS_RADIO_BUTTON || isChecked()) {
                    canvas.scene().ifPresent(run);
                }
            }
        };
        action.setId(DiagramView.ID + "." + id);
        enable(action, scene -> true);
        return action;
    }

    private void enable(IAction action, Predicate<Scene> when) {
        updates.add(() -> action.setEnabled(canvas.scene().filter(when).isPresent()));
    }

    private void check(IAction action, Predicate<Scene> when) {
        updates.add(() -> action.setChecked(canvas.scene().filter(when).isPresent()));
    }

    private static void fill(IContributionManager manager, List<List<IAction>> groups) {
        for (List<IAction> group : groups) {
            manager.add(new Separator());
            group.forEach(manager::add);
        }
    }

    private static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(BUNDLE.getEntry("icons/" + name + ".png"));
    }
}
