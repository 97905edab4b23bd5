package org.fase.dsl.ui.assist;

import java.util.OptionalInt;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;
import org.fase.dsl.ide.assist.ParameterHint;

/** Keeps a parameter hint up while the caret is among the arguments, with the current parameter in bold. */
final class ParameterHints implements IContextInformationValidator, IContextInformationPresenter {
    private static final String SEPARATOR = ", ";

    /** A hint in the form that the content assistant shows. */
    record Shown(ParameterHint hint) implements IContextInformation, IContextInformationExtension {
        @Override
        public String getInformationDisplayString() {
            return String.join(SEPARATOR, hint.parameters());
        }

        @Override
        public String getContextDisplayString() {
            return getInformationDisplayString();
        }

        @Override
        public int getContextInformationPosition() {
            return hint.argumentsOffset();
        }

        @Override
        public Image getImage() {
            return null;
        }
    }

    private ParameterHint hint;
    private IDocument document;

    @Override
    public void install(IContextInformation information, ITextViewer viewer, int offset) {
        hint = information instanceof Shown shown ? shown.hint() : null;
        document = viewer.getDocument();
    }

    @Override
    public boolean isContextInformationValid(int offset) {
        return argumentAt(offset).isPresent();
    }

    @Override
    public boolean updatePresentation(int offset, TextPresentation presentation) {
        int current = argumentAt(offset).orElse(-1);
        presentation.clear();
        int start = 0;
        for (int i = 0; hint != null && i < hint.parameters().size(); i++) {
            int length = hint.parameters().get(i).length();
            presentation.addStyleRange(new StyleRange(start, length, null, null, i == current ? SWT.BOLD : SWT.NORMAL));
            start += length + SEPARATOR.length();
        }
        return true;
    }

    private OptionalInt argumentAt(int offset) {
        if (hint == null) {
            return OptionalInt.empty();
        }
        try {
            return ParameterHint.argumentAfter(document.get(hint.argumentsOffset(), offset - hint.argumentsOffset()));
        } catch (BadLocationException beforeTheBracket) {
            return OptionalInt.empty();
        }
    }
}
