package org.fase.dsl.ui.assist;

import java.util.Objects;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension4;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.commands.EditorHandler;
import org.fase.dsl.ui.files.OpenDocument;

/** F2: gives the keyboard to the hover that is showing, or shows the one for the caret. */
public final class ShowHoverHandler extends EditorHandler {
    private static final String PRESENTER = ShowHoverHandler.class.getName();
    private static final int WIDTH_IN_CHARACTERS = 100;
    private static final int HEIGHT_IN_LINES = 20;

    @Override
    protected void execute(ITextEditor editor, OpenDocument open) {
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        if (viewer instanceof ITextViewerExtension4 popups && popups.moveFocusToWidgetToken()) {
            return;
        }
        presenterOf(viewer).showInformation();
    }

    /** One for each viewer, which disposes it. */
    private static InformationPresenter presenterOf(ITextViewer viewer) {
        if (viewer.getTextWidget().getData(PRESENTER) instanceof InformationPresenter known) {
            return known;
        }
        InformationPresenter presenter = new InformationPresenter(parent -> new HoverControl(parent, true));
        presenter.setInformationProvider(new AtCaret(), IDocument.DEFAULT_CONTENT_TYPE);
        presenter.setSizeConstraints(WIDTH_IN_CHARACTERS, HEIGHT_IN_LINES, false, true);
        presenter.install(viewer);
        viewer.getTextWidget().setData(PRESENTER, presenter);
        return presenter;
    }

    private static final class AtCaret implements IInformationProvider, IInformationProviderExtension {
        private final ModelHover hover = new ModelHover();

        @Override
        public IRegion getSubject(ITextViewer viewer, int offset) {
            return hover.getHoverRegion(viewer, offset);
        }

        @Override
        public Object getInformation2(ITextViewer viewer, IRegion subject) {
            return hover.getHoverInfo2(viewer, subject);
        }

        @Override
        @Deprecated
        public String getInformation(ITextViewer viewer, IRegion subject) {
            return Objects.toString(getInformation2(viewer, subject), null);
        }
    }
}
