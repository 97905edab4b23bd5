package org.fase.dsl.ui.editor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.fase.dsl.ide.index.FileIndex;

/** Marks the other occurrences of the name at the caret, while the toolbar's Toggle Highlight is on. */
public final class OccurrenceMarker extends ViewerFeature {
    public static final String ANNOTATION_TYPE = "org.eclipse.ui.genericeditor.text";

    private static final String TOGGLE_COMMAND = "org.eclipse.ui.genericeditor.togglehighlight";
    private static final int MOST_MARKS = 300;

    private final ShownAnnotations marks = new ShownAnnotations();
    private final ISelectionChangedListener onCaret = event -> indexChanged();
    private final IStateListener onToggle = (state, oldValue) -> indexChanged();
    private final State toggle = PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .getCommand(TOGGLE_COMMAND)
            .getState(RegistryToggleState.STATE_ID);

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(onCaret);
        toggle.addListener(onToggle);
    }

    @Override
    public void uninstall() {
        if (viewer() != null) {
            ((IPostSelectionProvider) viewer().getSelectionProvider()).removePostSelectionChangedListener(onCaret);
        }
        toggle.removeListener(onToggle);
        marks.clear();
        super.uninstall();
    }

    @Override
    protected void show(FileIndex index) {
        int caret = viewer().getSelectedRange().x;
        Map<Annotation, Position> annotations = new HashMap<>();
        index.occurrenceAt(caret).filter(name -> Boolean.TRUE.equals(toggle.getValue())).stream()
                .flatMap(name -> index.occurrencesOf(name.symbol()))
                .sorted(Comparator.comparingInt(each -> Math.abs(each.span().offset() - caret)))
                .limit(MOST_MARKS)
                .forEach(each -> annotations.put(
                        new Annotation(ANNOTATION_TYPE, false, null), ShownAnnotations.positionOf(each.span())));
        marks.replace(viewer(), annotations);
    }
}
