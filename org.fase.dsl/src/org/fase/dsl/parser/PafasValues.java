package org.fase.dsl.parser;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Converts between what is written and what the model holds. Strings have no escapes, for Windows paths' sake. */
public class PafasValues implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        if (rule.endsWith("Number")) {
            return text == null ? Long.valueOf(0) : Long.valueOf(text);
        }
        if (text == null) {
            return null;
        }
        return rule.endsWith("STRING") ? text.substring(1, text.length() - 1) : Spelling.usual(text);
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? "\"" + value + "\"" : value.toString();
    }
}
