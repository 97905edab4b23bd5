package org.fase.cli.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the URIs of editors, which differ in what they encode. */
final class FileUris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost|([^/]*)))?(/.*)");
    /** A character that a URI's path may not hold as it is, or a '%' that begins no escape. */
    private static final Pattern UNENCODED = Pattern.compile("[^\\w/%.:~-]|%(?!\\p{XDigit}{2})");

    private FileUris() {}

    /** A text that has no file yet gets a name in the working folder. */
    static Path pathOf(String uri) {
        return fileOf(uri)
                .orElseGet(() -> Path.of(uri.replaceAll("\\W", "-") + ".pafas").toAbsolutePath());
    }

    static Optional<Path> fileOf(String uri) {
        Matcher parts = FILE.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String path = UNENCODED.matcher(parts.group(2)).replaceAll(character -> encoded(character.group()));
        try {
            return Optional.of(Path.of(URI.create("file://" + Objects.requireNonNullElse(parts.group(1), "") + path))
                    .normalize());
        } catch (IllegalArgumentException notOnThisMachine) {
            return Optional.empty();
        }
    }

    private static String encoded(String character) {
        return HexFormat.of().withPrefix("%").formatHex(character.getBytes(StandardCharsets.UTF_8));
    }
}
