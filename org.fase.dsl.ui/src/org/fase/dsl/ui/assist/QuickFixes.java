package org.fase.dsl.ui.assist;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ui.check.Checks;
import org.fase.dsl.ui.editor.ProblemAnnotator;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.WorkspacePaths;

/** Offers the fixes of a marker, and in a file without markers those of the problem at the caret. */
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
        return OpenDocuments.shared()
                .of(viewer.getDocument())
                .map(OpenDocument::view)
                .filter(IndexView::isCurrent)
                .stream()
                .flatMap(view -> ProblemAnnotator.unmarked(viewer, view.index()).stream()
                        .filter(finding -> finding.span().touches(context.getOffset()))
                        .flatMap(finding -> finding.fixes().stream())
                        .map(fix -> new QuickFix(view.index().file(), fix)))
                .toArray(ICompletionProposal[]::new);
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
