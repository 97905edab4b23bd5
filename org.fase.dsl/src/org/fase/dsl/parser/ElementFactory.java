package org.fase.dsl.parser;

import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;

/** Xtext's factory of model elements, with the parts that Guice would inject. */
final class ElementFactory extends DefaultEcoreElementFactory {
    private final ITokenToStringConverter tokenTexts = new AntlrTokenToStringConverter();

    ElementFactory() {
        setConverterService(new PafasValues());
    }

    @Override
    protected Object getTokenAsStringIfPossible(Object tokenOrValue) {
        return tokenTexts.getTokenAsStringIfPossible(tokenOrValue);
    }
}
