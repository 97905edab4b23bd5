package org.fase.dsl.ide.assist;

import com.google.inject.AbstractModule;
import com.google.inject.name.Names;
import org.eclipse.xtext.ide.LexerIdeBindings;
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
    @Override
    protected void configure() {
        install(new PafasRuntimeModule());
        bind(IContentAssistParser.class).to(PafasParser.class);
        bind(Lexer.class)
                .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                .to(InternalPafasLexer.class);
    }
}
