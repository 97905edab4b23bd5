package org.fase.dsl.ui.platform;

/** How Eclipse knows this bundle. */
public final class EditorBundle {
    /** The symbolic name, which also begins the ids in plugin.xml. */
    public static final String ID = "org.fase.dsl.ui";

    private EditorBundle() {}
}
