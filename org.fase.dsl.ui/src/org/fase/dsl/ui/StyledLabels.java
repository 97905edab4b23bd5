package org.fase.dsl.ui;

import java.util.function.Function;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Image;

/** Labels table cells with styled text and an image, which may be null. */
public final class StyledLabels<T> extends StyledCellLabelProvider {
    private final Class<T> type;
    private final Function<T, StyledString> text;
    private final Function<T, Image> image;

    public StyledLabels(Class<T> type, Function<T, StyledString> text, Function<T, Image> image) {
        this.type = type;
        this.text = text;
        this.image = image;
    }

    @Override
    public void update(ViewerCell cell) {
        T row = type.cast(cell.getElement());
        StyledString label = text.apply(row);
        cell.setText(label.getString());
        cell.setStyleRanges(label.getStyleRanges());
        cell.setImage(image.apply(row));
    }
}
