package org.fase.dsl.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Prints pieces. Each declaration starts a line; a continued line starts under the first token after the '=', 'assert' or
 * open bracket, and the '+' of an outermost choice hangs to the left of that.
 */
final class Layout {
    private static final int WIDTH = 100;
    private static final int STEP = 4;
    /** Bounds the indentation, so that deep nesting cannot make the text grow quadratically. */
    private static final int DEEPEST_INDENT = 60;

    private final List<Piece> pieces;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    /** The body of the declaration and the brackets that are open, innermost first. */
    private final Deque<Block> blocks = new ArrayDeque<>();

    private int column;
    private int lineIndent;
    private boolean lineHasDeclaration;

    /** The indentation of the lines in a block, and of a line that starts with its closing bracket. */
    private record Block(int content, int closer, boolean isBody) {}

    Layout(List<Piece> pieces, String lineEnd) {
        this.pieces = pieces;
        this.lineEnd = lineEnd;
    }

    String print() {
        for (int i = 0; i < pieces.size(); i++) {
            if (i > 0) {
                separate(i);
            }
            write(pieces.get(i).written());
            updateBlocks(i);
        }
        return pieces.isEmpty() ? "" : out.append(lineEnd).toString();
    }

    private void separate(int index) {
        Piece piece = pieces.get(index);
        int breaks = breaksBefore(index);
        if (breaks == 0) {
            write(" ".repeat(piece.spacesAfter(pieces.get(index - 1))));
            return;
        }
        out.append(lineEnd.repeat(breaks));
        column = 0;
        lineHasDeclaration = false;
        lineIndent = indent(piece);
        write(" ".repeat(lineIndent));
    }

    private int breaksBefore(int index) {
        Piece piece = pieces.get(index);
        if (piece.is(";") && !pieces.get(index - 1).isLineComment()) {
            return 0;
        }
        if (piece.breaks() > 0) {
            return Math.min(piece.breaks(), 2);
        }
        boolean startsDeclaration = lineHasDeclaration && !piece.isComment();
        return startsDeclaration || blocks.size() == 1 && piece.startsAlternative() && overflows(index) ? 1 : 0;
    }

    /** Whether the alternative that starts at a piece does not fit on the line. */
    private boolean overflows(int start) {
        int end = column;
        int depth = 0;
        for (int i = start; i < pieces.size() && end <= WIDTH; i++) {
            Piece piece = pieces.get(i);
            boolean next = piece.breaks() > 0 || depth == 0 && piece.startsAlternative();
            if (piece.isComment() || piece.is(";") || i > start && next) {
                break;
            }
            end += piece.spacesAfter(pieces.get(i - 1)) + piece.written().length();
            depth += piece.opens() ? 1 : piece.closes() ? -1 : 0;
        }
        return end > WIDTH;
    }

    private int indent(Piece piece) {
        Block block = blocks.peek();
        if (block == null) {
            return piece.is("=") ? STEP : 0;
        }
        if (piece.closes()) {
            return block.closer();
        }
        return block.isBody() && piece.isChoice() ? block.content() - "+ ".length() : block.content();
    }

    private void updateBlocks(int index) {
        Piece piece = pieces.get(index);
        if (piece.is(";")) {
            blocks.clear();
            lineHasDeclaration = true;
        } else if (piece.closes()) {
            blocks.pop();
        } else if (piece.opens() || piece.startsBody()) {
            Piece first = pieces.get(index + 1);
            int aligned = column + first.spacesAfter(piece);
            boolean hangs = first.breaks() > 0 || first.isComment() || aligned > DEEPEST_INDENT;
            int content = hangs ? Math.min(lineIndent + STEP, DEEPEST_INDENT) : aligned;
            blocks.push(new Block(content, lineIndent, piece.startsBody()));
        }
    }

    private void write(String text) {
        out.append(text);
        int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        column = lastBreak < 0 ? column + text.length() : text.length() - lastBreak - 1;
    }
}
