package org.fase.dsl.ui.assist;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.widgets.Display;
import org.fase.dsl.ide.assist.Cursor;
import org.fase.dsl.ide.assist.ParameterHint;
import org.fase.dsl.ide.assist.Proposals;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.IndexView;
import org.fase.dsl.ide.index.Indexer;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.files.OpenDocument;
import org.fase.dsl.ui.files.OpenDocuments;
import org.fase.dsl.ui.files.Sources;
import org.fase.dsl.ui.platform.UserInterface;

/** Content assist. The Generic Editor asks for proposals off the UI thread, and for parameter hints on it. */
public final class Completion implements IContentAssistProcessor {
    /** In characters. For a longer file, a list at once is worth more than the names of the last moment. */
    private static final int LONGEST_INDEXED_AFRESH = 100_000;

    static {
        UserInterface.later(() -> Typing.follow(Display.getCurrent()));
        Job.createSystem("Preparing PAFAS completion", (ICoreRunnable) monitor -> Proposals.warmUp())
                .schedule();
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        Optional<OpenDocument> open = OpenDocuments.shared().of(document);
        String text = document.get();
        // The user may have gone on editing since the request was made.
        if (open.isEmpty() || offset > text.length()) {
            return new ICompletionProposal[0];
        }
        Cursor cursor = new Cursor(text, offset);
        if (Typing.wouldBeDisturbed(cursor, viewer)) {
            return new ICompletionProposal[0];
        }
        FileIndex index = indexOf(open.get());
        Span typed = Span.between(offset - cursor.typed().length(), offset);
        String lineEnd = TextUtilities.getDefaultLineDelimiter(document);
        String indentation = Lines.indentationOf(text, offset);
        return Proposals.at(cursor, index).stream()
                .map(proposal -> new CompletionItem(
                        proposal,
                        index,
                        document,
                        typed,
                        proposal.patternWith(lineEnd, indentation),
                        cursor.isInAlgorithm()))
                .toArray(ICompletionProposal[]::new);
    }

    /** The check waits for a pause in the typing, so its index may lack a name or an import typed just now. */
    private static FileIndex indexOf(OpenDocument open) {
        IndexView view = open.view();
        boolean willDo = view.isCurrent() || view.hasIndex() && view.length() > LONGEST_INDEXED_AFRESH;
        return willDo ? view.index() : Indexer.index(Sources.load(open.file()), List.of());
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return OpenDocuments.shared()
                .of(viewer.getDocument())
                .flatMap(open -> ParameterHint.at(
                        new Cursor(open.document().get(), offset), open.view().index()))
                .map(ParameterHints.Shown::new)
                .stream()
                .toArray(IContextInformation[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[] {'(', '[', ','};
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return new ParameterHints();
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
