package org.fase.analysis.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.fase.analysis.ui.workspace.Provenance;

/** A line across a view with an icon, a message and a link. It takes no room while it has nothing to say. */
public final class Banner extends Composite {
    private static final int MOST_HEIGHT = 80;

    private final Label icon;
    private final Label message;
    private final Link link;
    private Runnable onLink;

    /** The parent has a grid layout. */
    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(this);
        GridDataFactory.swtDefaults().grab(true, false).exclude(true).applyTo(this);
        icon = new Label(this, SWT.NONE);
        message = new Label(this, SWT.WRAP);
        GridDataFactory.swtDefaults().grab(true, false).applyTo(message);
        link = new Link(this, SWT.NONE);
        link.addListener(SWT.Selection, event -> onLink.run());
        setVisible(false);
    }

    /** A link in front keeps still while the message changes. */
    void putLinkFirst() {
        link.moveAbove(message);
    }

    /** A long message in a narrow view must not crowd out the rest; its tooltip has all of it. */
    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Point size = super.computeSize(widthHint, heightHint, changed);
        return new Point(size.x, Math.min(size.y, MOST_HEIGHT));
    }

    public void show(Icon picture, String text) {
        show(picture, text, "", () -> {});
    }

    public void show(Icon picture, String text, String linkText, Runnable linkAction) {
        onLink = linkAction;
        String escaped = text.replace("&", "&&");
        String markup = linkText.isEmpty() ? "" : "<a>" + linkText + "</a>";
        if (getVisible() && escaped.equals(message.getText()) && markup.equals(link.getText())) {
            return;
        }
        icon.setImage(picture.image());
        message.setText(escaped);
        message.setToolTipText(escaped);
        if (!markup.equals(link.getText())) {
            link.setText(markup);
        }
        setShown(true);
    }

    public void hide() {
        if (getVisible()) {
            setShown(false);
        }
    }

    /** Says that the file has changed, if one has, and offers to start again if that is possible. */
    public void showStale(Provenance provenance, String linkText, Optional<Runnable> again) {
        provenance
                .changedFile()
                .ifPresentOrElse(
                        file -> show(
                                Icon.STALE,
                                "Stale: " + file.getFileName() + " has changed since.",
                                again.isPresent() ? linkText : "",
                                () -> again.ifPresent(Runnable::run)),
                        this::hide);
    }

    private void setShown(boolean shown) {
        Controls.setShown(this, shown);
        getParent().layout(new Control[] {message, link, icon});
    }
}
