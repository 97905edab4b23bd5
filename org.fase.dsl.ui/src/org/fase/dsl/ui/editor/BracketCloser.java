package org.fase.dsl.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/**
 * Closes a bracket or quote as it is typed. Typing the closing one then steps over it, and deleting the opening one at
 * once takes it away, so text comes out the same whether or not its author relies on this.
 */
public final class BracketCloser extends DefaultIndentLineAutoEditStrategy {
    private static final String OPENING = "([{\"";
    private static final String CLOSING = ")]}\"";

    /** Before anything else the user is likely to be wrapping what follows, and will close it further on. */
    private static final String MAY_FOLLOW = ")]},;>";

    /** The closing characters that were put in and not yet stepped over, the innermost first. */
    private final Deque<Position> inserted = new ArrayDeque<>();

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        super.customizeDocumentCommand(document, command);
        if (command.text == null || command.text.length() > 1 || !LanguagePreferences.closesBrackets()) {
            return;
        }
        try {
            forgetThoseLeft(document, command.offset);
            if (command.text.isEmpty()) {
                deletePair(document, command);
            } else if (command.length == 0 && command.text.equals(insertedAt(document, command.offset))) {
                command.length = 1;
                document.removePosition(inserted.pop());
            } else {
                close(document, command);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The typing is not in the document", e);
        }
    }

    private void forgetThoseLeft(IDocument document, int caret) throws BadLocationException {
        IRegion line = document.getLineInformationOfOffset(caret);
        while (!inserted.isEmpty() && !isAhead(inserted.peek(), caret, line.getOffset() + line.getLength())) {
            document.removePosition(inserted.pop());
        }
    }

    private static boolean isAhead(Position closing, int caret, int lineEnd) {
        return !closing.isDeleted() && closing.length == 1 && caret <= closing.offset && closing.offset < lineEnd;
    }

    private String insertedAt(IDocument document, int offset) throws BadLocationException {
        return !inserted.isEmpty() && inserted.peek().offset == offset ? document.get(offset, 1) : "";
    }

    private void deletePair(IDocument document, DocumentCommand command) throws BadLocationException {
        int pair = command.length == 1 ? OPENING.indexOf(document.getChar(command.offset)) : -1;
        if (pair >= 0 && insertedAt(document, command.offset + 1).equals(CLOSING.substring(pair, pair + 1))) {
            command.length = 2;
            document.removePosition(inserted.pop());
        }
    }

    private void close(IDocument document, DocumentCommand command) throws BadLocationException {
        int pair = OPENING.indexOf(command.text);
        int end = command.offset + command.length;
        char next = end < document.getLength() ? document.getChar(end) : ' ';
        if (pair < 0
                || !Character.isWhitespace(next) && MAY_FOLLOW.indexOf(next) < 0
                || !Partitions.isCode(document, command.offset)) {
            return;
        }
        command.text += CLOSING.charAt(pair);
        command.caretOffset = command.offset + 1;
        command.shiftsCaret = false;
        follow(document, new Position(command.offset + 1, 1));
    }

    /** The closing character can be followed only once it is in the document. */
    private void follow(IDocument document, Position closing) {
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                // Only the finished change matters.
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                document.removeDocumentListener(this);
                try {
                    document.addPosition(closing);
                    inserted.push(closing);
                } catch (BadLocationException editWasRefused) {
                    // The file is read-only, and this is some later change.
                }
            }
        });
    }
}
