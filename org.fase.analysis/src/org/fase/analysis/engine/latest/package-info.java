/** The engine that follows only the latest runs. docs/latest.md has the argument. */
package org.fase.analysis.engine.latest;
