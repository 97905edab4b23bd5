package org.fase.dsl.ide.assist;

import com.google.inject.AbstractModule;
import com.google.inject.name.Names;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.fase.dsl.PafasRuntimeModule;
import org.fase.dsl.ide.contentassist.antlr.PafasParser;
import org.fase.dsl.ide.contentassist.antlr.internal.InternalPafasLexer;

/**
 * The language with the two bindings of the content-assist parser. Xtext's module for editors would also load its
 * language server, and with it LSP4J, of which an Eclipse may have any version or none.
 */
final class ContentAssistModule extends AbstractModule {
    /** The value of LexerIdeBindings.CONTENT_ASSIST, which Xtext does not export. */
    private static final String LEXER_NAME =
            "org.eclipse.xtext.ui.editor.contentassist.antlr.internal.Lexer.CONTENT_ASSIST";

    @Override
    protected void configure() {
        install(new PafasRuntimeModule());
        bind(IContentAssistParser.class).to(PafasParser.class);
        bind(Lexer.class).annotatedWith(Names.named(LEXER_NAME)).to(InternalPafasLexer.class);
    }
}
