import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Removes the signatures from the jars in a folder. Checking them would double the command line's start-up time, and
 * class data sharing skips signed jars. The jars stay separate because EMF reads each one's plugin.properties.
 */
public final class StripSignatures {
    private StripSignatures() {}

    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                try (FileSystem content = FileSystems.newFileSystem(jar)) {
                    deleteSignatures(content.getPath("META-INF"));
                    deleteDigests(content.getPath(JarFile.MANIFEST_NAME));
                }
            }
        }
    }

    private static void deleteSignatures(Path folder) throws IOException {
        try (DirectoryStream<Path> signatures = Files.newDirectoryStream(folder, "*.{SF,RSA,DSA,EC}")) {
            for (Path signature : signatures) {
                Files.delete(signature);
            }
        }
    }

    private static void deleteDigests(Path file) throws IOException {
        Manifest manifest;
        try (InputStream in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        manifest.getEntries().clear();
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }
}
