package org.fase.dsl.formatting;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Prints pieces. Each declaration starts a line; a continued line starts under the first token after the '=', 'assert' or
 * open bracket, and the '+' of an outermost choice hangs to the left of that. In an algorithm each statement
 * starts a line, one level deeper than its block, unless the whole block stands on one line and fits there.
 */
final class Layout {
    private static final int WIDTH = 100;
    private static final int STEP = 4;
    private static final int LEVEL = 2;
    /** Bounds the indentation, so that deep nesting cannot make the text grow quadratically. */
    private static final int DEEPEST_INDENT = 60;

    private final List<Piece> pieces;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    /** The body of the declaration or statement and the brackets that are open, innermost first. */
    private final Deque<Enclosure> enclosures = new ArrayDeque<>();

    /** For each open block of an algorithm, innermost first, whether it stays on one line. */
    private final Deque<Boolean> oneLineBlocks = new ArrayDeque<>();

    private int column;
    private int lineIndent;
    /** Whether the next token must start a line. */
    private boolean lineIsFull;
    /** Whether a declaration or statement has begun and not ended. */
    private boolean continues;

    /** The indentation of the lines in a body or between brackets, and of a line that starts with its closing bracket. */
    private record Enclosure(int content, int closer, boolean isBody) {}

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
            updateNesting(i);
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
        lineIsFull = false;
        lineIndent = indent(piece);
        write(" ".repeat(lineIndent));
    }

    private int breaksBefore(int index) {
        Piece piece = pieces.get(index);
        if (piece.is(";") && !pieces.get(index - 1).isLineComment()) {
            return 0;
        }
        boolean atEdge = piece.closesBlock() || pieces.get(index - 1).opensBlock();
        if (piece.breaks() > 0) {
            return atEdge ? 1 : Math.min(piece.breaks(), 2);
        }
        if (piece.isComment() || Boolean.TRUE.equals(oneLineBlocks.peek())) {
            return 0;
        }
        if (piece.closesBlock() || lineIsFull && !piece.followsBlock()) {
            return 1;
        }
        return enclosures.size() == 1 && oneLineBlocks.isEmpty() && piece.startsAlternative() && overflows(index)
                ? 1
                : 0;
    }

    /** Whether the block that has just been opened closes on this line, and the line has room for it. */
    private boolean staysOnOneLine(int brace) {
        int end = column;
        int depth = 1;
        for (int i = brace + 1; end <= WIDTH; i++) {
            Piece piece = pieces.get(i);
            boolean breaks = piece.breaks() > 0 && !piece.is(";");
            if (breaks || piece.isLineComment() || piece.written().lines().count() > 1) {
                return false;
            }
            end += piece.spacesAfter(pieces.get(i - 1)) + piece.written().length();
            depth += piece.opensBlock() ? 1 : piece.closesBlock() ? -1 : 0;
            if (depth == 0) {
                return end <= WIDTH;
            }
        }
        return false;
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
        Enclosure enclosure = enclosures.peek();
        if (enclosure == null) {
            int level = oneLineBlocks.size() - (piece.closesBlock() ? 1 : 0);
            boolean hangs = oneLineBlocks.isEmpty() ? piece.is("=") : continues && !piece.isBlockBrace();
            return Math.min(level * LEVEL, DEEPEST_INDENT) + (hangs ? STEP : 0);
        }
        if (piece.closes()) {
            return enclosure.closer();
        }
        return enclosure.isBody() && piece.isChoice() ? enclosure.content() - "+ ".length() : enclosure.content();
    }

    private void updateNesting(int index) {
        Piece piece = pieces.get(index);
        if (!piece.isComment()) {
            continues = !piece.is(";") && !piece.isBlockBrace() && !piece.endsLabel();
            lineIsFull = piece.is(";") || piece.isBlockBrace();
        }
        if (piece.is(";")) {
            enclosures.clear();
        } else if (piece.opensBlock()) {
            oneLineBlocks.push(Boolean.TRUE.equals(oneLineBlocks.peek()) || staysOnOneLine(index));
        } else if (piece.closesBlock()) {
            oneLineBlocks.pop();
        } else if (piece.closes()) {
            enclosures.pop();
        } else if (piece.opens() || piece.startsBody()) {
            Piece first = pieces.get(index + 1);
            int aligned = column + first.spacesAfter(piece);
            boolean hangs = first.breaks() > 0 || first.isComment() || aligned > DEEPEST_INDENT;
            int content = hangs ? Math.min(lineIndent + STEP, DEEPEST_INDENT) : aligned;
            enclosures.push(new Enclosure(content, lineIndent, piece.startsBody()));
        }
    }

    private void write(String text) {
        out.append(text);
        int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        column = lastBreak < 0 ? column + text.length() : text.length() - lastBreak - 1;
    }
}
