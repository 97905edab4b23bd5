package org.fase.dsl.ui.assist;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.fase.dsl.ide.assist.HoverText;
import org.fase.dsl.ide.index.HighlightStyle;
import org.fase.dsl.ui.editor.Palette;

/** The pop-up that shows a hover's text, with its fixes as links and its source coloured as in the editor. */
final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 6;

    private final boolean hasFocus;
    private StyledText text;

    HoverControl(Shell parent) {
        super(parent, EditorsUI.getTooltipAffordanceString());
        hasFocus = false;
        create();
    }

    HoverControl(Shell parent, boolean resizable) {
        super(parent, resizable);
        hasFocus = true;
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | (hasFocus ? SWT.V_SCROLL : SWT.NONE));
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
        text.setFont(JFaceResources.getDialogFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.addListener(SWT.MouseUp, this::followLink);
    }

    @Override
    public void setInput(Object input) {
        text.setText(input.toString());
        if (input instanceof HoverContent hover) {
            linkFixes(hover);
            hover.name().ifPresent(name -> {
                int start = text.getCharCount() - name.toString().length();
                text.setStyleRange(new StyleRange(start, name.heading().length(), null, null, SWT.BOLD));
                colourSource(name);
            });
        }
    }

    private void linkFixes(HoverContent hover) {
        int start = hover.messages().stream()
                .mapToInt(message -> message.length() + 1)
                .sum();
        for (QuickFix fix : hover.fixes()) {
            StyleRange link = new StyleRange(start, fix.getLabel().length(), null, null);
            link.foreground = JFaceColors.getHyperlinkText(text.getDisplay());
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            link.data = fix;
            text.setStyleRange(link);
            start += link.length + 1;
        }
    }

    private void followLink(Event click) {
        int offset = text.getOffsetAtPoint(new Point(click.x, click.y));
        StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
        if (style != null && style.data instanceof QuickFix fix) {
            dispose();
            fix.apply();
        }
    }

    private void colourSource(HoverText explanation) {
        String source = explanation.source();
        int start = text.getCharCount() - source.length();
        StyleRange code = new StyleRange(start, source.length(), null, null);
        code.font = JFaceResources.getTextFont();
        text.setStyleRange(code);
        Palette palette = Palette.on(text.getBackground());
        HighlightStyle.assign(
                explanation.sourceWords(),
                word -> Optional.ofNullable(explanation.kinds().get(word.text())),
                (span, style) -> {
                    StyleRange range = palette.range(style, start + span.offset(), span.length());
                    range.font = code.font;
                    text.setStyleRange(range);
                });
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point unwrapped = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        Point most = getSizeConstraints();
        return most == null || most.x == SWT.DEFAULT || unwrapped.x <= most.x
                ? unwrapped
                : getShell().computeSize(most.x, SWT.DEFAULT, true);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverControl(parent, true);
    }
}
