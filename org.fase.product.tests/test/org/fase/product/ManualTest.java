package org.fase.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The manual as the update site ships it. */
class ManualTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("<[^>]* (?:href|src)=\"([^\":#]*)(?:#([^\"]*))?\"");

    private FileSystem bundle;

    @BeforeEach
    void openBundle() throws IOException {
        bundle = FileSystems.newFileSystem(
                Folders.find(Folders.SITE_BUNDLES, "org\\.fase\\.help_.*").get(0));
    }

    @AfterEach
    void closeBundle() throws IOException {
        bundle.close();
    }

    @Test
    void theContentsListEveryPage() throws IOException {
        var contents = Files.readString(bundle.getPath("/manual/toc.xml"));
        var unlisted = Folders.find(Folders.CHECKOUT.resolve("docs"), ".*\\.md").stream()
                .map(page -> page.getFileName().toString().replace(".md", ".html"))
                .filter(page -> !contents.contains("\"manual/docs/" + page + "\""));
        assertEquals(List.of(), unlisted.toList());
    }

    @Test
    void everyLinkImageAndHelpTopicLeadsSomewhere() throws IOException {
        var root = bundle.getPath("/");
        var broken = new ArrayList<String>();
        broken.addAll(brokenLinks(root.resolve("contexts.xml"), root));
        broken.addAll(brokenLinks(root.resolve("manual/toc.xml"), root));
        for (var page : Folders.find(root.resolve("manual"), ".*\\.html")) {
            broken.addAll(brokenLinks(page, page.getParent()));
        }
        assertEquals(List.of(), broken);
    }

    private static List<String> brokenLinks(Path file, Path base) throws IOException {
        var links = LOCAL_LINK.matcher(Files.readString(file)).results().toList();
        assertFalse(links.isEmpty(), file + " has no links");
        var broken = new ArrayList<String>();
        for (var link : links) {
            var target =
                    link.group(1).isEmpty() ? file : base.resolve(link.group(1)).normalize();
            var anchor = link.group(2);
            if (!Files.exists(target)
                    || anchor != null && !Files.readString(target).contains("id=\"" + anchor + "\"")) {
                broken.add(file + ": " + link.group());
            }
        }
        return broken;
    }
}
