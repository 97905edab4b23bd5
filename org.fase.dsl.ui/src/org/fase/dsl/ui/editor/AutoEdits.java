package org.fase.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.fase.dsl.ide.text.Indentation;
import org.fase.dsl.ide.text.Span;

/** Indents and closes brackets while the user types. They are one strategy, since both act on a '}' and on Enter. */
public final class AutoEdits implements IAutoEditStrategy {
    private final BracketCloser brackets = new BracketCloser();

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text == null) {
            return;
        }
        try {
            Span selection = new Span(command.offset, command.length);
            if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
                apply(Indentation.enter(document.get(), selection, command.text), command);
            } else if (!brackets.customize(document, command)
                    && command.text.equals("}")
                    && Partitions.isCode(document, command.offset)) {
                Indentation.closingBrace(document.get(), selection).ifPresent(typed -> apply(typed, command));
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The typing is not in the document", e);
        }
    }

    private static void apply(Indentation.Typed typed, DocumentCommand command) {
        command.offset = typed.replacement().span().offset();
        command.length = typed.replacement().span().length();
        command.text = typed.replacement().text();
        if (typed.caret() < command.offset + command.text.length()) {
            command.caretOffset = typed.caret();
            command.shiftsCaret = false;
        }
    }
}
