package org.fase.ui.tests.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.help.HelpSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.fase.help.HelpTopic;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

class HelpTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void everyTopicHasAPage() {
        for (var topic : HelpTopic.values()) {
            var context = HelpSystem.getContext("org.fase.help." + topic.name().toLowerCase(Locale.ROOT));
            assertNotNull(context, topic.name());
            assertEquals(
                    "org.fase.help", context.getRelatedTopics()[0].getHref().split("/")[1]);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the system itself turns F1 into a request for help")
    void f1AsksTheExplainedControlAroundTheFocus() {
        var shell = new Shell();
        try {
            var explained = new Composite(shell, SWT.NONE);
            HelpTopic.RESULTS.explain(explained);
            var asked = recordRequests(explained);
            var inside = new Text(new Composite(explained, SWT.NONE), SWT.NONE);

            press(new Text(shell, SWT.NONE), SWT.F1);
            press(inside, SWT.F2);
            assertEquals(0, asked.size());
            press(inside, SWT.F1);
            assertEquals(1, asked.size());
        } finally {
            shell.dispose();
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the system itself turns F1 into a request for help")
    void f1WorksInTheEditorOfAModelOnly() throws Exception {
        for (var name : List.of("model.pafas", "notes.txt")) {
            var text = project.open(project.write(name, "P = nil;")).getAdapter(Control.class);
            Wait.events();
            var asked = recordRequests(text);
            press(text, SWT.F1);
            assertEquals(name.endsWith(".pafas") ? 1 : 0, asked.size(), name);
        }
    }

    @Test
    void theLaunchersHelpMenuHasOnlyEntriesThatWork() {
        var bar = TestProject.page().getWorkbenchWindow().getShell().getMenuBar();
        var help = bar.getItem(bar.getItemCount() - 1).getMenu();
        help.notifyListeners(SWT.Show, new Event());
        var entries = Arrays.stream(help.getItems())
                .map(MenuItem::getText)
                .map(text -> text.replace("&", "").replaceAll("\t.*", ""))
                .filter(text -> !text.isEmpty() && !text.startsWith("About"))
                .toList();
        help.notifyListeners(SWT.Hide, new Event());

        assertEquals(List.of("FASE Manual", "FASE Tutorials", "Show Active Keybindings..."), entries);
    }

    /** Takes the place of the listeners that would start a web browser. */
    private static List<Event> recordRequests(Control control) {
        Arrays.stream(control.getListeners(SWT.Help)).forEach(listener -> control.removeListener(SWT.Help, listener));
        var requests = new ArrayList<Event>();
        control.addListener(SWT.Help, requests::add);
        return requests;
    }

    private static void press(Control control, int key) {
        var event = new Event();
        event.keyCode = key;
        control.notifyListeners(SWT.KeyDown, event);
    }
}
