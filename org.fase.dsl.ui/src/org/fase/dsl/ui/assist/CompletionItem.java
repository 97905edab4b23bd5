package org.fase.dsl.ui.assist;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContext;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.jface.text.templates.TemplateVariable;
import org.eclipse.jface.text.templates.TemplateVariableResolver;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.assist.ParameterHint;
import org.fase.dsl.ide.assist.Proposal;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.ui.platform.EditorBundle;
import org.fase.dsl.ui.platform.Icons;

/** A row of the completion list. Applying it leads from one place to fill in to the next. */
final class CompletionItem extends TemplateProposal
        implements ICompletionProposalExtension5, ICompletionProposalExtension6 {
    private static final TemplateContextType PLACES = new TemplateContextType(EditorBundle.ID + ".templates");

    static {
        PLACES.addResolver(new GlobalTemplateVariables.Cursor());
        // ${p0:value('i')} is a place that first reads i: a parameter's name need not be a valid variable name.
        PLACES.addResolver(new TemplateVariableResolver("value", "") {
            @Override
            public void resolve(TemplateVariable variable, TemplateContext context) {
                variable.setValue(variable.getVariableType().getParams().get(0));
            }
        });
    }

    private final Proposal proposal;
    private final FileIndex index;
    private final int start;
    private final boolean inAlgorithm;

    CompletionItem(
            Proposal proposal, FileIndex index, IDocument document, Span typed, String pattern, boolean inAlgorithm) {
        super(
                new Template(proposal.name(), proposal.note(), PLACES.getId(), pattern, false),
                new DocumentTemplateContext(PLACES, document, typed.offset(), typed.length()),
                new Region(typed.offset(), typed.length()),
                null);
        this.proposal = proposal;
        this.index = index;
        this.inAlgorithm = inAlgorithm;
        start = typed.offset();
    }

    /** A selected place to fill in is replaced, not pushed aside. */
    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Point selection = viewer.getSelectedRange();
        super.apply(viewer, trigger, stateMask, Math.max(offset, selection.x + selection.y));
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return proposal.completes(document.get(start, offset - start));
        } catch (BadLocationException beforeTheWord) {
            return false;
        }
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(proposal.label());
        return proposal.note().isEmpty() ? label : label.append(" - " + proposal.note(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        if (proposal.name().startsWith("\"")) {
            return Icons.named("import");
        }
        return proposal.kind()
                .map(Icons::of)
                .orElseGet(() -> Icons.named(proposal.note().isEmpty() ? "keyword" : "template"));
    }

    @Override
    public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
        if (proposal.kind().isEmpty() && !proposal.note().isEmpty()) {
            return HoverContent.of(new HoverText(proposal.note(), "", proposal.preview(), Map.of(), inAlgorithm));
        }
        return proposal.declared()
                .map(declared -> HoverContent.of(HoverText.of(declared.symbol(), index)))
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return HoverControl::new;
    }

    @Override
    public IContextInformation getContextInformation() {
        return proposal.declared()
                .filter(declared -> !declared.parameters().isEmpty())
                .map(declared -> new ParameterHint(
                        declared.parameters(), start + proposal.name().length() + 1))
                .map(ParameterHints.Shown::new)
                .orElse(null);
    }
}
