package org.fase.diagram.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.fase.analysis.ui.dialog.ChoiceDialog;
import org.fase.analysis.ui.forms.FilledForm;
import org.fase.analysis.ui.forms.Form;
import org.fase.analysis.ui.forms.GraphOptions;
import org.fase.analysis.ui.forms.Option;
import org.fase.analysis.ui.workspace.Target;
import org.fase.diagram.ui.renderer.DiagramRequest;
import org.fase.diagram.ui.renderer.Diagrams;
import org.fase.diagram.ui.renderer.Renderers;
import org.fase.diagram.ui.view.DiagramView;
import org.fase.diagram.ui.view.Scene;

/** FASE &gt; Show Diagram. */
public final class ShowDiagramHandler extends AbstractHandler {
    private static final Option EXHAUSTIVE =
            Option.flag("exhaustive", "E&xplore all of a large graph, to find its cycle");
    private static final Form FORM = new Form(
            "diagram",
            "Show Diagram",
            "Draws the transition system, with its catastrophic or bad cycle.",
            Form.Processes.ONE,
            false,
            List.of(GraphOptions.GRAPH, GraphOptions.MINIMIZE, EXHAUSTIVE));

    @Override
    public Object execute(ExecutionEvent event) {
        Target.of(event).ifPresent(target -> ChoiceDialog.ask(FORM, target, choice -> show(request(choice))));
        return null;
    }

    /** Uses the renderer that the preferences choose. Call on the UI thread. */
    public static void show(DiagramRequest request) {
        String title = "Drawing " + request.process();
        Renderers.chosen()
                .ifPresentOrElse(
                        renderer -> Diagrams.show(title, request::load, renderer),
                        () -> DiagramView.open(true)
                                .ifPresent(
                                        view -> view.load(title, (page, monitor) -> Scene.of(request, page, monitor))));
    }

    private static DiagramRequest request(FilledForm choice) {
        return new DiagramRequest(
                choice.file(),
                choice.processes().get(0),
                Optional.empty(),
                choice.valuations().get(0),
                GraphOptions.kind(choice),
                GraphOptions.minimize(choice),
                choice.flag(EXHAUSTIVE.key()));
    }
}
