package org.fase.dsl.ui.assist;

import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ContentAssistantFacade;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ui.editor.ViewerFeature;
import org.fase.dsl.ui.platform.UserInterface;

/**
 * Ends a completion that typing set off as soon as the typing leaves its word. While such a list is still being worked
 * out it is invisible, yet it would take the next Enter and keep the next word from getting a list of its own.
 */
public final class ListDismisser extends ViewerFeature implements ICompletionListener {
    private final Listener onKey = this::keyPressed;
    private ContentAssistantFacade assistant;
    private boolean listIsUnasked;
    private boolean inWord;
    private boolean atArgument;

    /** The viewer has no content assistant yet when it installs this feature. */
    @Override
    protected void show(FileIndex index) {
        if (assistant == null
                && viewer() instanceof ISourceViewerExtension4 source
                && source.getContentAssistantFacade() != null) {
            assistant = source.getContentAssistantFacade();
            assistant.addCompletionListener(this);
            // A filter hears of the key before the assistant does.
            Display.getCurrent().addFilter(SWT.KeyDown, onKey);
        }
    }

    @Override
    public void uninstall() {
        Display.getCurrent().removeFilter(SWT.KeyDown, onKey);
        super.uninstall();
    }

    private void keyPressed(Event key) {
        if (key.widget != viewer().getTextWidget() || Character.isISOControl(key.character)) {
            return;
        }
        atArgument = key.character == '(' || key.character == ',';
        boolean wasInWord = inWord;
        inWord = Character.isLetterOrDigit(key.character) || key.character == '_' || key.character == '\'';
        if (listIsUnasked && !(wasInWord && inWord)) {
            // The assistant has no method that closes its list and leaves the parameter hint.
            Event escape = new Event();
            escape.character = SWT.ESC;
            escape.keyCode = SWT.ESC;
            key.widget.notifyListeners(SWT.KeyDown, escape);
        }
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        listIsUnasked = event.isAutoActivated;
        if (listIsUnasked && atArgument) {
            // The list was set off by the key before, and has started so late that it took the parameter hint's turn.
            UserInterface.later(this::showParameterHint);
        }
    }

    private void showParameterHint() {
        if (atArgument && viewer() != null) {
            viewer().getTextOperationTarget().doOperation(ISourceViewer.CONTENTASSIST_CONTEXT_INFORMATION);
        }
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        listIsUnasked = false;
    }

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
        // Which row is selected does not matter.
    }
}
