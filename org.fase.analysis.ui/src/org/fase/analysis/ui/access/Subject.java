package org.fase.analysis.ui.access;

import java.nio.file.Path;
import java.util.Map;
import org.fase.analysis.Model;

/**
 * A process of a model.
 *
 * @param model as it was when it was analysed, with its constants; give it a monitor before any long work
 * @param overrides those of its constants that the user chose
 */
public record Subject(Path file, Model model, String process, Map<String, Long> overrides) {}
