/** Asks the facade about generated models, and holds every answer and witness against the reference. */
package org.fase.analysis.agreement;
