/** The hydrometer method, clauses 7–12. */
@NullMarked
package rholab.method.hydrometer;

import org.jspecify.annotations.NullMarked;
