import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Turns the README and the pages under docs/ into HTML, with a table of contents for Eclipse's help system. Its
 * arguments are the repository and the folder to write. Broken links stay as they are, for the tests to report.
 */
public final class BuildManual {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Path README = Path.of("README.md");
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%1$s</title>
            <link rel="stylesheet" href="%2$s../manual.css">
            </head>
            <body>
            <nav><a href="%2$sREADME.html">FASE Manual</a></nav>
            %3$s</body>
            </html>
            """;

    private final Path repository;
    private final Path output;
    private final List<Path> pages = new ArrayList<>();

    private BuildManual(Path repository, Path output) throws IOException {
        this.repository = repository;
        this.output = output;
        try (Stream<Path> files = Files.list(repository.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .forEach(file -> pages.add(repository.relativize(file)));
        }
        pages.add(README);
    }

    public static void main(String[] arguments) throws IOException {
        BuildManual manual = new BuildManual(Path.of(arguments[0]), Path.of(arguments[1]));
        for (Path page : manual.pages) {
            manual.writePage(page);
        }
        manual.writeContents();
    }

    private void writePage(Path page) throws IOException {
        Node document = parse(page);
        for (Link link : all(document, Link.class)) {
            retarget(page, link);
        }
        for (Image image : all(document, Image.class)) {
            Path file = target(page, image.getDestination());
            if (Files.exists(repository.resolve(file))) {
                Files.copy(repository.resolve(file), created(file.toString()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
        String up = "../".repeat(page.getNameCount() - 1);
        Files.writeString(created(htmlName(page)), PAGE.formatted(title(document), up, body));
    }

    /** A link to a page leads to its HTML. One to another file of the repository, which is not shipped, becomes text. */
    private void retarget(Path page, Link link) {
        String destination = link.getDestination();
        if (destination.startsWith("#") || destination.contains(":")) {
            return;
        }
        Path target = target(page, destination);
        if (pages.contains(target)) {
            link.setDestination(destination.replaceFirst("\\.md(?=#|$)", ".html"));
        } else if (Files.exists(repository.resolve(target))) {
            while (link.getFirstChild() != null) {
                link.insertBefore(link.getFirstChild());
            }
            link.unlink();
        }
    }

    /** The pages come in the order of the README's last table, and then those that it does not list. */
    private void writeContents() throws IOException {
        List<TableBlock> tables = all(parse(README), TableBlock.class);
        Stream<Path> listed = all(tables.get(tables.size() - 1), Link.class).stream()
                .map(link -> target(README, link.getDestination()))
                .filter(pages::contains);
        StringBuilder contents = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        contents.append("<toc label=\"FASE Manual\" topic=\"manual/README.html\">\n");
        for (Path page : Stream.concat(listed, pages.stream()).distinct().toList()) {
            if (!page.equals(README)) {
                contents.append(
                        "  <topic label=\"" + title(parse(page)) + "\" href=\"manual/" + htmlName(page) + "\"/>\n");
            }
        }
        Files.writeString(created("toc.xml"), contents.append("</toc>\n"));
    }

    private Node parse(Path page) throws IOException {
        return Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(repository.resolve(page)));
    }

    private Path created(String name) throws IOException {
        Path file = output.resolve(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    private static Path target(Path page, String destination) {
        return page.resolveSibling(destination.replaceFirst("#.*", "")).normalize();
    }

    private static String htmlName(Path page) {
        return page.toString().replace('\\', '/').replaceFirst("\\.md$", ".html");
    }

    private static String title(Node document) {
        String text = TextContentRenderer.builder().build().render(document.getFirstChild());
        return text.strip().replace("\"", "").replace("&", "&amp;").replace("<", "&lt;");
    }

    private static <T extends Node> List<T> all(Node root, Class<T> type) {
        List<T> found = new ArrayList<>();
        root.accept(new AbstractVisitor() {
            @Override
            protected void visitChildren(Node parent) {
                if (type.isInstance(parent)) {
                    found.add(type.cast(parent));
                }
                super.visitChildren(parent);
            }
        });
        return found;
    }
}
