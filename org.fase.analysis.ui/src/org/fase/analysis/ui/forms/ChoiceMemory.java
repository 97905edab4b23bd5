package org.fase.analysis.ui.forms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.ui.workspace.MovedFiles;
import org.osgi.framework.FrameworkUtil;

/** Keeps the last answers to each form and the latest questions, from one start of Eclipse to the next. */
public final class ChoiceMemory {
    private static final int MOST_QUESTIONS = 20;
    private static final String HISTORY = "history";
    private static final String TITLE = "title";
    private static final String FORM = "form";
    private static final String FILE = "file";
    private static final String PROCESSES = "processes";
    private static final String CONSTANTS = "constants";
    private static final String OPTIONS = "options";

    private ChoiceMemory() {}

    public static void remember(String formId, FilledForm choice) {
        write(settings().addNewSection(formId + " " + choice.file()), choice);
    }

    /** Nothing is chosen if the form has not been used on the file. */
    public static FilledForm recall(String formId, Path file) {
        IDialogSettings section = settings().getSection(formId + " " + file);
        return section == null ? new FilledForm(file, List.of(), Map.of(), Map.of()) : read(section, file);
    }

    /** Puts the question at the head of the history. */
    public static void rememberAsLast(Question question) {
        List<Question> questions = Stream.concat(Stream.of(question), history().stream())
                .distinct()
                .limit(MOST_QUESTIONS)
                .toList();
        IDialogSettings history = settings().addNewSection(HISTORY);
        for (int i = 0; i < questions.size(); i++) {
            IDialogSettings section = history.addNewSection(Integer.toString(i));
            section.put(FORM, questions.get(i).formId());
            section.put(TITLE, questions.get(i).title());
            section.put(FILE, questions.get(i).choice().file().toString());
            write(section, questions.get(i).choice());
        }
    }

    /** The latest first, each with the place where its file is now. */
    public static List<Question> history() {
        IDialogSettings history = DialogSettings.getOrCreateSection(settings(), HISTORY);
        return IntStream.range(0, MOST_QUESTIONS)
                .mapToObj(i -> history.getSection(Integer.toString(i)))
                .filter(Objects::nonNull)
                .map(section -> new Question(
                        section.get(FORM),
                        section.get(TITLE),
                        read(section, MovedFiles.now(Path.of(section.get(FILE))))))
                .toList();
    }

    public static void clearHistory() {
        settings().addNewSection(HISTORY);
    }

    public static void write(IDialogSettings section, FilledForm choice) {
        section.put(PROCESSES, choice.processes().toArray(String[]::new));
        section.put(CONSTANTS, flattened(choice.constants()));
        section.put(OPTIONS, flattened(choice.options()));
    }

    public static FilledForm read(IDialogSettings section, Path file) {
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

    /** What Eclipse saves for this bundle when it closes. */
    public static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ChoiceMemory.class))
                .getDialogSettings();
    }
}
