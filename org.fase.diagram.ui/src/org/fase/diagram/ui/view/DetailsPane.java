package org.fase.diagram.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;

/** Says what is selected: a state as its components, with those in bold that the step to it changed, or as one term. */
final class DetailsPane {
    private static final int LINES = 3;
    private static final int MOST_IN_ORDER = 8;
    private static final String SEPARATOR = "   |   ";
    private static final String UNBROKEN_EQUALS = "\u00A0=\u00A0";
    private static final String HINT = "Select a state to see its components. Drag to pan; Ctrl+wheel zooms.";

    private final DiagramCanvas canvas;
    private final StyledText text;
    private final Link toggle;
    private boolean wholeTerm;

    DetailsPane(Composite parent, DiagramCanvas canvas) {
        this.canvas = canvas;
        ((GridLayout) parent.getLayout()).numColumns = 2;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, LINES * text.getLineHeight())
                .applyTo(text);
        toggle = new Link(parent, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(toggle);
        toggle.addListener(SWT.Selection, event -> {
            wholeTerm = !wholeTerm;
            update();
        });
    }

    String text() {
        return text.getText();
    }

    void update() {
        Optional<EObject> selected = canvas.selected();
        List<ComponentState> components = selected.map(element ->
                        components(element instanceof Transition transition ? transition.getTarget() : (State) element))
                .orElse(List.of());
        boolean composite = components.size() > 1;
        toggle.setText(!composite ? "" : wholeTerm ? "<a>Components</a>" : "<a>Whole term</a>");
        toggle.requestLayout();
        String description = selected.map(Scene::describe).orElse(canvas.scene().isPresent() ? HINT : "");
        if (composite && !wholeTerm) {
            list(description.lines().findFirst().orElse(""), components);
        } else {
            text.setText(description);
        }
    }

    private void list(String heading, List<ComponentState> components) {
        List<ComponentState> before =
                canvas.selectedStep().map(step -> components(step.getSource())).orElse(components);
        IntPredicate changed =
                index -> !before.get(index).term().equals(components.get(index).term());
        // Among many components, those that changed would be out of sight.
        List<Integer> order = IntStream.range(0, components.size())
                .filter(index -> components.get(index).present())
                .boxed()
                .sorted(Comparator.comparing(index -> components.size() > MOST_IN_ORDER && !changed.test(index)))
                .toList();
        StringBuilder lines = new StringBuilder(heading).append('\n');
        List<StyleRange> bold = new ArrayList<>();
        for (int index : order) {
            lines.append(index == order.get(0) ? "" : SEPARATOR);
            ComponentState component = components.get(index);
            String entry = component.name()
                    + (component.role() == ComponentState.Role.VARIABLE ? UNBROKEN_EQUALS : ": ")
                    + component.term();
            if (changed.test(index)) {
                bold.add(new StyleRange(lines.length(), entry.length(), null, null, SWT.BOLD));
            }
            lines.append(entry);
        }
        text.setText(lines.toString());
        text.setStyleRanges(bold.toArray(StyleRange[]::new));
    }

    private List<ComponentState> components(State state) {
        return canvas.scene().orElseThrow().components().getOrDefault(state.getNumber(), List.of());
    }
}
