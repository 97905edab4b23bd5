/** Asks a list of questions for each value of a sweep, for the command line, the language server and the IDE. */
package org.fase.presentation.runner;
