package org.fase.sirius;

import org.eclipse.core.runtime.CoreException;

/** Sirius creates one of these when its registry of viewpoints starts; it has no declarative way to add one. */
public final class ViewpointRegistration {
    public ViewpointRegistration() throws CoreException {
        Sirius.register("org.fase.sirius/description/rts.odesign");
    }
}
