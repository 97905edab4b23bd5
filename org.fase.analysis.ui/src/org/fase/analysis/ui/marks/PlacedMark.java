package org.fase.analysis.ui.marks;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.fase.analysis.ui.outcome.Mark;
import org.fase.analysis.ui.outcome.Outcome;
import org.fase.analysis.ui.results.ResultsView;

/** A mark, and where its text is now. Used on the UI thread only. */
final class PlacedMark {
    private final Mark mark;
    private final Outcome outcome;
    private IDocument document;
    private Position position;
    private boolean awaited;

    PlacedMark(Mark mark, Outcome outcome) {
        this.mark = mark;
        this.outcome = outcome;
    }

    Mark mark() {
        return mark;
    }

    /** Whether a verification that may replace it is under way. */
    boolean isAwaited() {
        return awaited;
    }

    void setAwaited(boolean now) {
        awaited = now;
    }

    boolean isStale() {
        return outcome.provenance().changedFile().isPresent();
    }

    /** A document moves the position with each edit, but only the text that was verified can say where it starts. */
    Optional<Position> in(IDocument shown) {
        if (shown != document && !isStale()) {
            release();
            position = new Position(mark.range().offset(), mark.range().length());
            try {
                shown.addPosition(position);
                document = shown;
            } catch (BadLocationException changedOnDisk) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(position)
                .filter(found -> shown == document && !found.isDeleted() && found.getLength() > 0);
    }

    /** Whether the newer mark is about the same text, or this one's text is gone. */
    boolean isReplacedBy(Mark newer) {
        if (document == null) {
            return isStale() || mark.range().equals(newer.range());
        }
        return position.isDeleted()
                || position.overlapsWith(newer.range().offset(), newer.range().length());
    }

    void release() {
        if (document != null) {
            document.removePosition(position);
            document = null;
        }
    }

    void open() {
        ResultsView.present(outcome, mark.row());
    }
}
