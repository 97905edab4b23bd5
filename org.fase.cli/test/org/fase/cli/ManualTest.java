package org.fase.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the {@code console} blocks of the manual. Each {@code $ fase} line is followed by what it prints, output before
 * messages, with {@code ...} for any text or, alone, any lines. A page has a folder of its own with a copy of the
 * examples; a {@code pafas} block that begins with {@code // NAME.pafas} is written there for the commands after it.
 * One that no command names must at least be free of errors.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```(console|pafas)\n(.*?)^ *```");
    private static final Pattern FILE_NAME = Pattern.compile("// (\\S+\\.pafas)\n");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern PATH = Pattern.compile("[\\w./-]+\\.(pafas|rts|dot|aut|svg|png|csv|tex|mcrl2)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (var docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(Stream.of(Path.of("../README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyExamplePrintsWhatThePageShows(Path page) throws IOException {
        copyExamples();
        var checks = new ArrayList<Executable>();
        var content = Files.readString(page).replace("\r\n", "\n");
        var blocks = BLOCK.matcher(content);
        while (blocks.find()) {
            var text = blocks.group(3).replaceAll("(?m)^" + blocks.group(1), "");
            var name = FILE_NAME.matcher(text);
            if (blocks.group(2).equals("console")) {
                Stream.of(text.split("(?m)^(?=\\$ )")).forEach(example -> checks.add(() -> check(example)));
            } else if (name.lookingAt()) {
                checks.add(() -> Files.writeString(folder.resolve(name.group(1)), text));
                if (content.lines().noneMatch(line -> line.strip().startsWith("$ ") && line.contains(name.group(1)))) {
                    checks.add(() ->
                            Run.fase("check", folder.resolve(name.group(1))).exits(0));
                }
            }
        }
        assertAll(page.getFileName().toString(), checks);
    }

    @Test
    void onlyDotsStandForOtherText() {
        assertTrue(shows("a ... c\n...\ne", "a b c\nd\nd\ne"));
        assertTrue(shows("a\n...", "a"));
        assertFalse(shows("a ... c", "a b\nb c"));
        assertFalse(shows("a", "a\nb"));
        assertFalse(shows("in (1)^3", "in 1 1 1"));
    }

    private void copyExamples() throws IOException {
        var root = Path.of("..");
        try (var files = Files.walk(root.resolve("examples"))) {
            for (var file : files.toList()) {
                Files.copy(file, folder.resolve(root.relativize(file)));
            }
        }
    }

    private void check(String example) {
        var command = example.lines().findFirst().orElseThrow();
        assertTrue(command.matches("\\$ (\\./)?fase .*"), "a console block has only FASE's commands: " + command);
        var arguments = WORD.matcher(command)
                .results()
                .skip(2)
                .map(word -> word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
                .map(word -> PATH.matcher(word).matches() ? folder.resolve(word) : word);
        var run = Run.fase(arguments.toArray());
        var printed = tidy((run.out() + run.err()).replace(folder + File.separator, ""));
        var shown = tidy(example.substring(command.length() + 1));
        if (!shows(shown, printed)) {
            assertEquals(shown, printed, command);
        }
    }

    private static String tidy(String text) {
        return text.lines()
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    private static boolean shows(String shown, String printed) {
        var pattern = shown.lines()
                .map(line -> line.strip().equals("...")
                        ? "(?s:.*?)(?<=\n|^)"
                        : Stream.of(line.split("\\.\\.\\.", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*", "", "\n")))
                .collect(Collectors.joining());
        return (printed + "\n").matches(pattern);
    }
}
