package org.fase.help;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;

/** Opens a page of the manual in the system's web browser. */
final class ExternalBrowser {
    private static final String TITLE = "FASE Manual";

    private ExternalBrowser() {}

    /** The page is a path in this bundle, which may end in an anchor. */
    static void open(String page) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        try {
            Bundle bundle = Platform.getBundle(HelpTopic.BUNDLE);
            URL folder = FileLocator.toFileURL(bundle.getEntry("/"));
            URI address = new File(folder.getPath()).toPath().toUri().resolve(page.substring(1));
            if (!Program.launch(forwardingPage(bundle, address).toString())) {
                offerAddress(shell, address);
            }
        } catch (IOException e) {
            MessageDialog.openError(shell, TITLE, "The manual could not be opened: " + e.getMessage());
        }
    }

    /** Desktops drop the anchor when they open a file, so the browser is given a page that forwards to it. */
    private static Path forwardingPage(Bundle bundle, URI address) throws IOException {
        return Files.writeString(
                Platform.getStateLocation(bundle).append("manual.html").toPath(),
                "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0; url=" + address.toASCIIString() + "\">");
    }

    private static void offerAddress(Shell shell, URI address) {
        String message = "No web browser was found. The page is at\n\n" + address;
        if (MessageDialog.open(MessageDialog.INFORMATION, shell, TITLE, message, SWT.NONE, "Copy Address", "Close")
                == 0) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {address.toString()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
