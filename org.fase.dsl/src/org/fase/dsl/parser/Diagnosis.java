package org.fase.dsl.parser;

import org.fase.dsl.source.Position;

/** A syntax error in plain words. */
record Diagnosis(String code, String message, Position position, String... data) {}
