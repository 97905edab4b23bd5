package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.Optional;
import org.fase.dsl.ide.text.Span;

/** An import's quoted path, and the file it names if that could be read. */
public record ImportLink(String path, Span span, Optional<Path> target) {}
