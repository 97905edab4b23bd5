import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Removes the category "Uncategorized", in which p2 puts the libraries, from a site's content.xml. With it, Select All
 * in the install wizard would demand the site's Xtext, which an Eclipse that has another one cannot take.
 */
public final class HideLibraries {
    private HideLibraries() {}

    public static void main(String[] arguments) throws IOException {
        Path content = Path.of(arguments[0]);
        Files.writeString(
                content, Files.readString(content).replaceAll("(?s)<unit id='[^']*\\.Default' .*?</unit>", ""));
    }
}
