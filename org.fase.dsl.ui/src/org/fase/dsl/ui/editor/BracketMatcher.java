package org.fase.dsl.ui.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Matches brackets, passing over those in comments and strings. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    public BracketMatcher() {
        super("()[]{}".toCharArray(), Partitions.ID, true);
    }
}
