package org.fase.analysis.graph.io;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.xml.sax.Attributes;

/** A start tag, whose attributes are read as typed values. An absent one has the default that rts.ecore gives it. */
record Element(String name, Attributes attributes, Place place) {
    /** A misspelt attribute would silently take its default. Those of other namespaces belong to XML tools. */
    void allowOnly(Set<String> known) {
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getURI(i).isEmpty() && !known.contains(attributes.getLocalName(i))) {
                throw place.error(
                        "<" + name + "> has the unknown attribute " + Place.quote(attributes.getLocalName(i)));
            }
        }
    }

    /** Null if absent. */
    String text(String attribute) {
        return attributes.getValue("", attribute);
    }

    String requiredText(String attribute) {
        String text = text(attribute);
        if (text == null || text.isBlank()) {
            throw place.error("<" + name + "> lacks its " + attribute);
        }
        return text;
    }

    int requiredNumber(String attribute, int least, int most) {
        requiredText(attribute);
        return (int) number(attribute, least, most, 0);
    }

    long number(String attribute, long least, long most, long ifAbsent) {
        String text = text(attribute);
        if (text == null) {
            return ifAbsent;
        }
        String expected = "a whole number";
        try {
            long value = Long.parseLong(text.strip());
            if (value >= least && value <= most) {
                return value;
            }
            expected = "from " + least + " to " + most;
        } catch (NumberFormatException e) {
            // Refused below, as a number out of range is.
        }
        throw place.error(attribute + " must be " + expected + ", not " + Place.quote(text));
    }

    boolean flag(String attribute) {
        String text = text(attribute);
        return switch (text == null ? "false" : text.strip()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw place.error(attribute + " must be true or false, not " + Place.quote(text));
        };
    }

    /** As in EMF, the first literal is the default. */
    <T extends Enumerator> T literal(String attribute, List<T> literals) {
        String text = text(attribute);
        for (T literal : literals) {
            if (text == null || literal.getLiteral().equals(text.strip())) {
                return literal;
            }
        }
        String known = literals.stream().map(Enumerator::getLiteral).collect(Collectors.joining(", "));
        throw place.error(attribute + " must be one of " + known + ", not " + Place.quote(text));
    }
}
