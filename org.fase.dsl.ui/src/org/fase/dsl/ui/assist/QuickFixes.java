package org.fase.dsl.ui.assist;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.editor.ProblemAnnotator;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Offers the fixes of a marker, and on Ctrl+1 those of all problems on the caret's line. */
public final class QuickFixes implements IMarkerResolutionGenerator2, IQuickAssistProcessor {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return WorkspacePaths.locationOf(marker.getResource()).stream()
                .flatMap(file ->
                        Checks.shared().markers().fixesFor(marker).stream().map(fix -> new QuickFix(file, fix)))
                .toArray(IMarkerResolution[]::new);
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        Optional<IndexView> current =
                OpenDocuments.shared().of(viewer.getDocument()).map(OpenDocument::view);
        if (current.filter(IndexView::isCurrent).isEmpty()) {
            return new ICompletionProposal[0];
        }
        IndexView view = current.get();
        int caret = context.getOffset();
        int start = Lines.startOf(view.index().text(), caret);
        int end = Lines.endOf(view.index().text(), caret);
        Set<QuickFix> fixes = new LinkedHashSet<>(QuickFix.of(view, span -> span.touches(caret)));
        fixes.addAll(QuickFix.of(view, span -> span.offset() <= end && start <= span.end()));
        if (ProblemAnnotator.hasMarkers(viewer)) {
            // The Generic Editor offers these itself: a marker around the selection, or an empty one on the line.
            int selectionEnd = caret + Math.max(0, context.getLength());
            QuickFix.of(view, span -> span.length() == 0 || span.touches(caret) && span.touches(selectionEnd))
                    .forEach(fixes::remove);
        }
        return fixes.toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return computeQuickAssistProposals(context).length > 0;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
