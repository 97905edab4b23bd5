import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Merges ELK's jars, from the folder given first, into the jar given second. The bundle embeds that jar, because ELK's
 * bundles are singletons and Sirius pins another version of them. The copy's graph model gets a namespace of its own,
 * or the two would replace each other in EMF's global registry of packages.
 */
public final class BuildPrivateElk {
    private static final String SHARED_NAMESPACE = "http://www.eclipse.org/elk/ElkGraph";
    /** As long as the shared one, since a class file stores the length of each string. */
    private static final String PRIVATE_NAMESPACE = "http://fase.org/privateElk/ElkGraph";

    private BuildPrivateElk() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> jars = Files.list(Path.of(arguments[0]))) {
            for (Path jar : jars.sorted().toList()) {
                read(jar, files);
            }
        }
        Path merged = Path.of(arguments[1]).toAbsolutePath();
        Files.createDirectories(merged.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(merged))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue()
                        .replace(SHARED_NAMESPACE, PRIVATE_NAMESPACE)
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }

    /** Takes the classes, the lists of services and the licence, as strings with one character for each byte. */
    private static void read(Path jar, Map<String, String> files) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                String content = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                if (name.endsWith(".class") || name.equals("about.html")) {
                    files.put(name, content);
                } else if (name.startsWith("META-INF/services/") && !entry.isDirectory()) {
                    files.merge(name, content, (first, second) -> first + "\n" + second);
                }
            }
        }
    }
}
