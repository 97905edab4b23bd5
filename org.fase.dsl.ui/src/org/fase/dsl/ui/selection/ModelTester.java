package org.fase.dsl.ui.selection;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fase.dsl.ui.files.Editors;

/** The property {@code org.fase.dsl.ui.isModel} of an editor, an outline row or a resource. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof ITextEditor editor
                ? Editors.showsModel(editor)
                : ModelSelection.ofElement(receiver).isPresent();
    }
}
