package org.fase.branding;

import org.eclipse.ui.IStartup;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Gives the About dialog this bundle's version. Its text can take nothing but system properties, which about.mappings names. */
public final class AboutVersion implements IStartup {
    @Override
    public void earlyStartup() {
        Version version = FrameworkUtil.getBundle(AboutVersion.class).getVersion();
        System.setProperty(
                "org.fase.version", new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString());
    }
}
