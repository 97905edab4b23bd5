package org.fase.dsl.threads;

import java.util.concurrent.CancellationException;
import org.eclipse.xtext.util.CancelIndicator;

/** Ends the loading of a model that nobody waits for any more. */
public final class CancelCheck {
    private CancelCheck() {}

    public static void stopIfCancelled(CancelIndicator cancel) {
        if (cancel.isCanceled()) {
            throw new CancellationException();
        }
    }
}
