package org.fase.analysis.ui.forms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Keeps the last answers to each form, by file and from one start of Eclipse to the next. */
public final class ChoiceMemory {
    private static final String LAST = "last analysis";
    private static final String FORM = "form";
    private static final String FILE = "file";
    private static final String PROCESSES = "processes";
    private static final String CONSTANTS = "constants";
    private static final String OPTIONS = "options";

    /** An analysis to repeat. */
    public record Last(String formId, FilledForm choice) {}

    private ChoiceMemory() {}

    public static void remember(String formId, FilledForm choice) {
        write(settings().addNewSection(formId + " " + choice.file()), choice);
    }

    /** Nothing is chosen if the form has not been used on the file. */
    public static FilledForm recall(String formId, Path file) {
        IDialogSettings section = settings().getSection(formId + " " + file);
        return section == null ? new FilledForm(file, List.of(), Map.of(), Map.of()) : read(section, file);
    }

    public static void rememberAsLast(String formId, FilledForm choice) {
        IDialogSettings section = settings().addNewSection(LAST);
        section.put(FORM, formId);
        section.put(FILE, choice.file().toString());
        write(section, choice);
    }

    public static Optional<Last> last() {
        return Optional.ofNullable(settings().getSection(LAST))
                .map(section -> new Last(section.get(FORM), read(section, Path.of(section.get(FILE)))));
    }

    private static void write(IDialogSettings section, FilledForm choice) {
        section.put(PROCESSES, choice.processes().toArray(String[]::new));
        section.put(CONSTANTS, flattened(choice.constants()));
        section.put(OPTIONS, flattened(choice.options()));
    }

    private static FilledForm read(IDialogSettings section, Path file) {
        return new FilledForm(
                file, list(section, PROCESSES), pairs(list(section, CONSTANTS)), pairs(list(section, OPTIONS)));
    }

    private static List<String> list(IDialogSettings section, String key) {
        String[] items = section.getArray(key);
        return items == null ? List.of() : List.of(items);
    }

    private static String[] flattened(Map<String, String> map) {
        return map.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toArray(String[]::new);
    }

    private static Map<String, String> pairs(List<String> items) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i + 1 < items.size(); i += 2) {
            map.put(items.get(i), items.get(i + 1));
        }
        return map;
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ChoiceMemory.class))
                .getDialogSettings();
    }
}
