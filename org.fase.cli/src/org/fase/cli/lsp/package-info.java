/**
 * The language server. It translates between the protocol and the services in {@code org.fase.dsl.ide}, which the
 * Eclipse editor uses too. LSP4J speaks the protocol, and Xtext's request manager orders and cancels the work.
 */
package org.fase.cli.lsp;
