package org.fase.analysis.ui.simulator;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.fase.analysis.control.InputException;
import org.fase.analysis.graph.io.AtomicFile;
import org.fase.analysis.result.SourceRange;

/** A {@link SavedRun} as a text file, with one fact to a line. Not for the UI thread, except to ask for a file. */
final class RunFile {
    private static final String EXTENSION = ".run";
    private static final String HEADER = "FASE run 1";
    private static final long MOST_BYTES = 64L << 20;

    private final Path file;
    private final Map<String, String> facts = new HashMap<>();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private final List<String> steps = new ArrayList<>();
    private final List<Long> units = new ArrayList<>();
    private int taken;

    private RunFile(Path file) {
        this.file = file;
    }

    /** @param suggestion where the dialog starts, without an extension */
    static Optional<Path> askWhereToSave(Shell shell, Path suggestion) {
        FileDialog dialog = dialog(shell, SWT.SAVE, "Save Run", Optional.of(suggestion));
        dialog.setOverwrite(true);
        dialog.setFileName(suggestion.getFileName() + EXTENSION);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    static Optional<Path> askWhatToLoad(Shell shell, Optional<Path> near) {
        return Optional.ofNullable(dialog(shell, SWT.OPEN, "Load Run", near).open())
                .map(Path::of);
    }

    private static FileDialog dialog(Shell shell, int style, String title, Optional<Path> near) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*" + EXTENSION, "*"});
        near.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        return dialog;
    }

    /** The model is named relative to the file, so that the two can be moved or sent together. */
    static Path write(Path file, SavedRun run) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        Path model = run.choice().file();
        Path named = Objects.equals(folder.getRoot(), model.getRoot()) ? folder.relativize(model) : model;
        List<String> lines = new ArrayList<>(List.of(HEADER));
        lines.add("model " + named.toString().replace(File.separatorChar, '/'));
        lines.add("process " + run.choice().processes().get(0));
        run.observer().ifPresent(observer -> lines.add("observer " + observer));
        run.choice().constants().forEach((name, value) -> lines.add("const " + name + " " + value));
        lines.add("taken " + run.taken());
        for (int step = 0; step < run.length(); step++) {
            lines.add("step " + run.units().get(step) + " " + run.steps().get(step));
        }
        try {
            AtomicFile.writeText(file, out -> out.write(String.join("\n", lines) + "\n"));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** @throws InputException if the file is no saved run */
    static SavedRun read(Path file) {
        return new RunFile(file).parse(linesOf(file));
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.size(file) > MOST_BYTES
                    ? List.of()
                    : new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException e) {
            throw new InputException("cannot read " + file);
        }
    }

    private SavedRun parse(List<String> lines) {
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            throw fault(1, "this is not a run that the simulator saved, which starts with \"" + HEADER + "\"");
        }
        for (int index = 1; index < lines.size(); index++) {
            if (!lines.get(index).isBlank()) {
                parseLine(lines.get(index), index + 1);
            }
        }
        if (!facts.containsKey("model") || !facts.containsKey("process")) {
            throw fault(lines.size(), "the run does not name its model and its process");
        }
        Path model = file.toAbsolutePath().resolveSibling(facts.get("model")).normalize();
        return new SavedRun(
                SavedRun.choiceOf(model, facts.get("process"), Optional.ofNullable(facts.get("observer")), constants),
                steps,
                units,
                taken);
    }

    private void parseLine(String line, int number) {
        String[] words = line.split(" ", 3);
        String rest = line.substring(words[0].length()).strip();
        try {
            switch (words[0]) {
                case "model" -> facts.put(words[0], Path.of(rest).toString());
                case "process", "observer" -> facts.put(words[0], rest);
                case "taken" -> taken = Math.max(0, Integer.parseInt(rest));
                case "const" ->
                    constants.put(
                            word(words, 1, number),
                            Long.valueOf(word(words, 2, number)).toString());
                case "step" -> {
                    units.add(Long.valueOf(word(words, 1, number)));
                    steps.add(word(words, 2, number));
                }
                default -> throw fault(number, "expected model, process, observer, const, taken or step");
            }
        } catch (NumberFormatException e) {
            throw fault(number, "expected a whole number");
        } catch (InvalidPathException e) {
            throw fault(number, e.getReason());
        }
    }

    private String word(String[] words, int index, int line) {
        if (index >= words.length) {
            throw fault(line, "the line ends too early");
        }
        return words[index];
    }

    private InputException fault(int line, String message) {
        return new InputException(message, new SourceRange(file, line, 1, 0, 0));
    }
}
