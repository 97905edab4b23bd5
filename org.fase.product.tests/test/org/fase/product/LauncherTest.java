package org.fase.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** `./fase ide`, in a checkout whose build and Java are scripts. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    /** Notes each start of the workbench, then restarts, switches the workspace, and fails. */
    private static final String JAVA = """
            #!/bin/sh
            case "$*" in *director*) exit 0 ;; *org.fase.open=*) file=" with the file" ;; esac
            for workspace; do :; done
            echo "$workspace$file" >>starts
            case $(($(wc -l <starts))) in
              1) exit 23 ;;
              2) printf '%s\\n' java -data 'other space' -vmargs; exit 24 ;;
              3) exit 23 ;;
              *) exit 13 ;;
            esac
            """;

    @TempDir
    Path checkout;

    @Test
    void theWorkbenchIsStartedAgainUntilItEnds() throws Exception {
        var launcher = Files.readString(Folders.CHECKOUT.resolve("fase"));
        for (var module : Pattern.compile("org\\.fase\\.[a-z.]+")
                .matcher(launcher)
                .results()
                .toList()) {
            Files.createDirectories(checkout.resolve(module.group()));
        }
        Files.createDirectories(checkout.resolve("org.fase.workbench/target/products/plugins"));
        for (var file : List.of(
                "pom.xml",
                "fase.target",
                "README.md",
                "docs/page.md",
                "examples/a.pafas",
                "org.fase.workbench/preferences.ini",
                "org.fase.workbench/log4j.properties")) {
            Folders.write(checkout.resolve(file), "");
        }
        script("fase", launcher);
        script("mvnw", "#!/bin/sh\necho BUILD SUCCESS\n");
        script("jdk/bin/java", JAVA);
        var output = checkout.resolve("output");
        var command = new ProcessBuilder("sh", "fase", "ide", "examples/a.pafas")
                .directory(checkout.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        command.environment().put("JAVA_HOME", checkout.resolve("jdk").toString());
        command.environment().put("FASE_WORKSPACE", "first");
        command.environment().put("DISPLAY", "unused");

        assertEquals(13, command.start().waitFor(), Files.readString(output));
        assertEquals(
                List.of("first with the file", "first", "other space", "other space"),
                Files.readAllLines(checkout.resolve("starts")));
    }

    private void script(String name, String text) throws IOException {
        Folders.write(checkout.resolve(name), text).toFile().setExecutable(true);
    }
}
