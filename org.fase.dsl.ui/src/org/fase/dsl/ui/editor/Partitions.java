package org.fase.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.fase.dsl.ui.platform.EditorBundle;

/** Tells comments and strings from code, without reading a document from its start after each key. */
final class Partitions {
    static final String ID = EditorBundle.ID + ".partitioning";

    private static final String TEXT = "pafasCommentOrString";

    private Partitions() {}

    static void install(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned && partitioned.getDocumentPartitioner(ID) == null) {
            IToken text = new Token(TEXT);
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new MultiLineRule("/*", "*/", text, (char) 0, true),
                new EndOfLineRule("//", text),
                new SingleLineRule("\"", "\"", text, (char) 0, true)
            });
            IDocumentPartitioner partitioner = new FastPartitioner(scanner, new String[] {TEXT});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(ID, partitioner);
        }
    }

    /** Whether a character typed at the offset would be outside comments and strings. */
    static boolean isCode(IDocument document, int offset) throws BadLocationException {
        int start = offset == 0 ? 0 : startOfCode(document, offset - 1);
        String before = document.get(start, offset - start);
        if (before.startsWith("//")) {
            return before.endsWith("\n") || before.endsWith("\r");
        }
        if (before.startsWith("/*")) {
            return before.substring(2).endsWith("*/");
        }
        return !before.startsWith("\"") || before.indexOf('"', 1) > 0 || before.endsWith("\n");
    }

    /** The offset itself if it is in code, or else the start of the comment or string that holds it. */
    static int startOfCode(IDocument document, int offset) throws BadLocationException {
        ITypedRegion partition = TextUtilities.getPartition(document, ID, offset, false);
        return TEXT.equals(partition.getType()) ? partition.getOffset() : offset;
    }
}
