package org.fase.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Moves the caret to a right-click outside the selection, so that the menu's commands work on what was clicked. */
public final class CaretUnderMenu implements IReconciler {
    private final Listener onMenu = this::menuRequested;
    private ITextViewer viewer;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.getTextWidget().addListener(SWT.MenuDetect, onMenu);
    }

    @Override
    public void uninstall() {
        if (viewer != null && viewer.getTextWidget() != null) {
            viewer.getTextWidget().removeListener(SWT.MenuDetect, onMenu);
        }
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void menuRequested(Event event) {
        if (event.detail != SWT.MENU_MOUSE) {
            return;
        }
        StyledText text = viewer.getTextWidget();
        int offset = offsetAt(text, text.toControl(event.x, event.y));
        if (offset < text.getSelection().x || offset > text.getSelection().y) {
            viewer.setSelectedRange(((ITextViewerExtension5) viewer).widgetOffset2ModelOffset(offset), 0);
        }
    }

    private static int offsetAt(StyledText text, Point point) {
        int offset = text.getOffsetAtPoint(point);
        int line = text.getLineIndex(point.y);
        return offset >= 0
                ? offset
                : text.getOffsetAtLine(line) + text.getLine(line).length();
    }
}
