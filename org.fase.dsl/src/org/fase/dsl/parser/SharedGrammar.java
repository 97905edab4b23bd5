package org.fase.dsl.parser;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.AllRulesCache;
import org.eclipse.xtext.service.GrammarProvider;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.services.PafasGrammarAccess;

/** The grammar, loaded once and without Guice, whose start would take much of a command-line run. */
public final class SharedGrammar extends GrammarProvider {
    public static final PafasGrammarAccess ACCESS = new PafasGrammarAccess(new SharedGrammar());

    private static final String FILE = "/org/fase/dsl/Pafas.xtextbin";

    private SharedGrammar() {
        super("org.fase.dsl.Pafas", null);
    }

    @Override
    public Grammar getGrammar(Object requestor) {
        ResourceSet resources = new ResourceSetImpl();
        for (EPackage used : new EPackage[] {XtextPackage.eINSTANCE, PafasPackage.eINSTANCE}) {
            resources.getPackageRegistry().put(used.getNsURI(), used);
        }
        Resource resource = new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + FILE));
        resources.getResources().add(resource);
        try (InputStream in = SharedGrammar.class.getResourceAsStream(FILE)) {
            resource.load(in, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Resolving proxies later would write to a grammar that threads share.
        EcoreUtil.resolveAll(resource);
        Grammar grammar = (Grammar) resource.getContents().get(0);
        new AllRulesCache(grammar).attachToEmfObject(grammar);
        return grammar;
    }
}
