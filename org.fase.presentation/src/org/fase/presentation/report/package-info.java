/** The words and tables that the command line and the IDE share. They use ASCII only, apart from the user's names. */
package org.fase.presentation.report;
