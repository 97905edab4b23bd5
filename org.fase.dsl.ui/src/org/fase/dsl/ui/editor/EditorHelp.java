package org.fase.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.custom.StyledText;
import org.fase.dsl.ui.platform.UserInterface;
import org.fase.help.HelpTopic;

/** Makes F1 in a model's editor open FASE's manual. */
public final class EditorHelp implements IReconciler {
    @Override
    public void install(ITextViewer viewer) {
        StyledText text = viewer.getTextWidget();
        // The editor sets its own, general help after it has installed its reconcilers.
        UserInterface.later(() -> {
            if (!text.isDisposed()) {
                HelpTopic.EDITOR.explain(text);
            }
        });
    }

    @Override
    public void uninstall() {
        // The help goes with the widget.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
