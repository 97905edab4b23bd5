package org.fase.dsl.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.fase.dsl.ui.preferences.LanguagePreferences;

/**
 * Closes a bracket or quote as it is typed. Typing the closing one then steps over it, and deleting the opening one at
 * once takes it away, so text comes out the same whether or not its author relies on this.
 */
final class BracketCloser {
    private static final String OPENING = "([{\"";
    private static final String CLOSING = ")]}\"";

    /** Before anything else the user is likely to be wrapping what follows, and will close it further on. */
    private static final String MAY_FOLLOW = ")]},;>";

    /** The pairs whose closing character was put in and not yet stepped over, the innermost first. */
    private final Deque<Position> inserted = new ArrayDeque<>();

    /** Returns whether the typed character stepped over one that was put in. */
    boolean customize(IDocument document, DocumentCommand command) throws BadLocationException {
        if (command.text.length() > 1 || !LanguagePreferences.closesBrackets()) {
            return false;
        }
        while (!inserted.isEmpty() && !holds(inserted.peek(), document, command.offset)) {
            document.removePosition(inserted.pop());
        }
        if (command.text.isEmpty()) {
            deletePair(document, command);
        } else if (command.length == 0 && stepOver(document, command)) {
            document.removePosition(inserted.pop());
            return true;
        } else {
            close(document, command);
        }
        return false;
    }

    /** Only braces are followed over several lines. */
    private static boolean holds(Position pair, IDocument document, int caret) throws BadLocationException {
        int closing = pair.offset + pair.length - 1;
        if (pair.isDeleted() || pair.length < 2 || caret < pair.offset || caret > closing) {
            return false;
        }
        int kind = OPENING.indexOf(document.getChar(pair.offset));
        return kind >= 0
                && document.getChar(closing) == CLOSING.charAt(kind)
                && (document.getChar(closing) == '}'
                        || document.getLineOfOffset(caret) == document.getLineOfOffset(closing));
    }

    /** A brace may be waiting on the next line. The empty line on which it is typed then goes. */
    private boolean stepOver(IDocument document, DocumentCommand command) throws BadLocationException {
        if (command.text.equals(insertedAt(document, command.offset))) {
            command.length = 1;
            return true;
        }
        if (inserted.isEmpty() || !command.text.equals("}")) {
            return false;
        }
        int end = inserted.peek().offset + inserted.peek().length;
        int start = document.getLineInformationOfOffset(command.offset).getOffset();
        if (!document.get(start, end - start).strip().equals("}")) {
            return false;
        }
        int closingLine = document.getLineInformationOfOffset(end - 1).getOffset();
        command.text = document.get(closingLine, end - closingLine);
        command.offset = start;
        command.length = end - start;
        return true;
    }

    private String insertedAt(IDocument document, int offset) throws BadLocationException {
        return !inserted.isEmpty() && inserted.peek().offset + inserted.peek().length == offset + 1
                ? document.get(offset, 1)
                : "";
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
        follow(document, new Position(command.offset, 2));
    }

    /** The pair can be followed only once it is in the document. */
    private void follow(IDocument document, Position pair) {
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                // Only the finished change matters.
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                document.removeDocumentListener(this);
                try {
                    document.addPosition(pair);
                    inserted.push(pair);
                } catch (BadLocationException editWasRefused) {
                    // The file is read-only, and this is some later change.
                }
            }
        });
    }
}
